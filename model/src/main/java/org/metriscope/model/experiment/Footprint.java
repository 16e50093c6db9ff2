package org.metriscope.model.experiment;

import java.util.List;
import java.util.stream.Stream;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Box;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.scenario.Built;

/**
 * Estimates the memory that a trial needs, by building its structure on a few objects and scaling
 * up. That also refuses a structure that cannot take the data.
 */
final class Footprint {
  private static final int PILOT_SIZE = 200;
  private static final int OBJECT_BYTES = 120;
  private static final int ELEMENT_BYTES = 260;
  private static final int CONSTRAINT_BYTES = 50;

  private Footprint() {}

  static double bytes(Trial trial) {
    Structure structure = trial.lane().structure();
    structure.requireRoomFor(trial.size());
    // The queries' generator runs on past the data; making it checks its limits.
    trial.data(
        trial.size()
            + Math.max(
                trial.experiment().workload().count(),
                trial.makesUpdates() ? trial.size() / 2 : 0));
    int few = Math.min(trial.size(), PILOT_SIZE);
    List<Element> elements =
        Built.of(
                trial.lane().withPicked(Stream.empty()),
                trial.data(few).load().space(trial.experiment().metric()),
                1)
            .hierarchy()
            .preorder();
    double pilot =
        elements.stream()
            .mapToDouble(
                element ->
                    ELEMENT_BYTES
                        + element.constraints().stream()
                            .mapToDouble(
                                constraint ->
                                    CONSTRAINT_BYTES
                                        + (constraint instanceof Box box
                                            ? 2.0 * Double.BYTES * box.dimension()
                                            : 0))
                            .sum())
            .sum();
    double perObject =
        2.0 * (OBJECT_BYTES + Double.BYTES * trial.dimension())
            + pilot / few
            + (structure.is(Structure.Trait.QUADRATIC) ? (double) Double.BYTES * trial.size() : 0);
    return perObject * trial.size() * (trial.makesUpdates() ? 2.5 : 1);
  }
}
