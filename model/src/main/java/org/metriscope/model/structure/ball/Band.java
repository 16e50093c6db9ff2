package org.metriscope.model.structure.ball;

import java.util.OptionalDouble;
import org.metriscope.model.build.ByDistance;
import org.metriscope.model.hierarchy.Rule;

/** The band along a median cut. It has the same width at every node of a structure. */
final class Band {
  private static final double AUTOMATIC_SHARE = 0.05;

  private OptionalDouble halfWidth;

  /** With no half-width given, the first cut decides it. */
  Band(OptionalDouble halfWidth) {
    this.halfWidth = halfWidth;
  }

  ByDistance.Part around(ByDistance objects) {
    double cut = objects.median();
    double reach = halfWidth.orElse(AUTOMATIC_SHARE * cut);
    halfWidth = OptionalDouble.of(reach);
    return objects.between(cut - reach, cut + reach, Rule.BANDED_CUTOFF);
  }
}
