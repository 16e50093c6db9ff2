package org.metriscope.model.pseudocode;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metriscope.model.Choice;

/** A listing for the student, with its source in the literature. */
public record Pseudocode(String title, String source, List<Line> lines) {
  /** One line, and the cues that light it. */
  public record Line(String text, Set<Cue> cues) {}

  /** Reads a listing whose lines may end in tags, such as {@code #open #measure}. */
  public static Pseudocode of(String title, String source, String listing) {
    return new Pseudocode(title, source, listing.lines().map(Pseudocode::line).toList());
  }

  private static Line line(String tagged) {
    String[] parts = tagged.split(" +#", -1);
    return new Line(
        parts[0],
        Arrays.stream(parts)
            .skip(1)
            .map(tag -> Choice.parse(Cue.class, "A cue", tag))
            .collect(Collectors.toUnmodifiableSet()));
  }

  /** The line for the first of these cues that the listing has. */
  public OptionalInt lineFor(List<Cue> cues) {
    return cues.stream()
        .flatMapToInt(
            cue -> IntStream.range(0, lines.size()).filter(i -> lines.get(i).cues().contains(cue)))
        .findFirst();
  }
}
