package org.metriscope.views.words;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.metriscope.model.pseudocode.Cue;
import org.metriscope.model.search.Step;
import org.metriscope.model.trace.Trace;

/** One step of a search as a row of a table. */
public record TraceRow(int step, String action, long spent, double radius, Caption caption) {
  public static List<TraceRow> of(Trace trace, int objects, IntFunction<String> label) {
    Narrator narrator = new Narrator(trace, objects, label);
    return IntStream.rangeClosed(1, trace.length())
        .mapToObj(
            position -> {
              List<Cue> cues = trace.step(position).cues();
              return new TraceRow(
                  position,
                  cues.get(trace.step(position) instanceof Step.PivotsChosen ? 0 : cues.size() - 1)
                      .id(),
                  trace.spent(position),
                  trace.radius(position),
                  narrator.at(position));
            })
        .toList();
  }
}
