package org.metriscope.model.course;

import java.util.List;
import java.util.Optional;
import org.metriscope.model.Decimals;
import org.metriscope.model.scenario.Document;

/** A few screens of text, each beside a scenario. Its id is what progress is remembered by. */
public record Lesson(String id, String title, List<Screen> screens) {
  /** A run of text in one style. */
  public record Span(String text, boolean isStrong) {}

  /** With no choices, the answer is a number. */
  public record Check(String prompt, List<String> choices, String answer, String why) {
    public boolean accepts(String given) {
      double wanted = Decimals.parse(answer);
      return choices.isEmpty()
          ? Math.abs(Decimals.parse(given.strip().replace(',', '.')) - wanted)
              <= (wanted == Math.rint(wanted) ? 0 : 0.01 * Math.abs(wanted))
          : given.equals(answer);
    }
  }

  /** Its first paragraph is read beside the scenario as it was saved. */
  public record Screen(
      String heading, Document document, List<List<Span>> paragraphs, Optional<Check> check) {}
}
