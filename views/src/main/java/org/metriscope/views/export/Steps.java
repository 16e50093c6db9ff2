package org.metriscope.views.export;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.InputException;
import org.metriscope.model.pseudocode.Cue;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.search.Step;

/** Reads a choice of steps: all, key, or a list of numbers and ranges such as 3,7..12,last. */
public final class Steps {
  private static final Set<Cue> KEY_CUES =
      EnumSet.of(
          Cue.CUT,
          Cue.JOIN,
          Cue.BOUND,
          Cue.OVERFLOW,
          Cue.CLUSTER,
          Cue.SORT,
          Cue.REMOVE,
          Cue.UNDERFLOW,
          Cue.REGROUP,
          Cue.MOVE);

  private Steps() {}

  public static List<Integer> parse(String text, Run run) {
    int last = run.timeline().lastTick();
    return switch (text.strip()) {
      case "all" -> IntStream.rangeClosed(0, last).boxed().toList();
      case "key" ->
          IntStream.rangeClosed(0, last)
              .filter(tick -> tick == last || isKey(run, tick))
              .boxed()
              .toList();
      default ->
          Stream.of(text.split(",", -1))
              .flatMap(part -> range(part, last).boxed())
              .distinct()
              .sorted()
              .toList();
    };
  }

  private static IntStream range(String text, int last) {
    String[] ends = text.split("\\.\\.", 2);
    int from = step(ends[0].strip(), last);
    int to = step(ends[ends.length - 1].strip(), last);
    if (from > to) {
      throw new InputException("The steps " + text.strip() + " run backwards.");
    }
    return IntStream.rangeClosed(from, to);
  }

  private static int step(String text, int last) {
    if (text.equals("last")) {
      return last;
    }
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) > last) {
      throw new InputException(
          "A step must be last or a number from 0 to " + last + ", not '" + text + "'.");
    }
    return Integer.parseInt(text);
  }

  /** A prune or a better answer; in a construction, a step that changes the regions. */
  private static boolean isKey(Run run, int tick) {
    return IntStream.range(0, run.lanes())
        .filter(lane -> tick > 0 && run.timeline().advances(lane, tick))
        .anyMatch(
            lane -> {
              int position = run.timeline().position(lane, tick);
              return run.trace(lane)
                      .map(trace -> trace.step(position))
                      .filter(step -> step instanceof Step.Pruned || step.improvesAnswer())
                      .isPresent()
                  || run.construction(lane)
                      .filter(trace -> KEY_CUES.contains(trace.frame(position).step().cue()))
                      .isPresent();
            });
  }
}
