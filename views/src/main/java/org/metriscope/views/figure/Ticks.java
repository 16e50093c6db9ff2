package org.metriscope.views.figure;

import java.util.stream.DoubleStream;

/** Round numbers for an axis. */
public final class Ticks {
  private Ticks() {}

  /**
   * The smallest of 1, 2 or 5 times a power of ten that divides a span into at most so many parts.
   */
  public static double step(double span, int mostParts) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(span / mostParts)));
    return power
        * DoubleStream.of(1, 2, 5)
            .filter(factor -> span / (factor * power) <= mostParts)
            .findFirst()
            .orElse(10);
  }
}
