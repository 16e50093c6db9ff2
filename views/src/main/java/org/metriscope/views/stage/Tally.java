package org.metriscope.views.stage;

import java.util.Optional;
import org.metriscope.model.Decimals;
import org.metriscope.model.scenario.Phase;
import org.metriscope.model.scenario.Run;

/** A stage's counter: the distances spent so far, against a total that gives them scale. */
public record Tally(long spent, long outOf, String unit) {
  /** A search is held against the linear scan, and a construction against its own total. */
  public static Optional<Tally> of(Showing showing, int lane) {
    Run run = showing.run();
    return run.trace(lane)
        .map(
            trace -> new Tally(trace.spent(showing.position(lane)), run.data().size(), "distances"))
        .or(
            () ->
                run.construction(lane)
                    .map(
                        trace ->
                            new Tally(
                                trace.spent(showing.position(lane)),
                                trace.total(),
                                run.scenario().phase() == Phase.UPDATE
                                    ? "to update"
                                    : "to build")));
  }

  public String against() {
    return "of " + Decimals.count(outOf) + " " + unit;
  }

  public double share() {
    return Math.min(1, (double) spent / (double) Math.max(1, outOf));
  }
}
