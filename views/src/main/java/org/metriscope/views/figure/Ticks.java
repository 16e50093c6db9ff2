package org.metriscope.views.figure;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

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

  /** The multiples of a step from low to high. */
  public static double[] between(double low, double high, double step) {
    double first = Math.ceil(low / step);
    return IntStream.range(0, 100)
        .mapToDouble(i -> (first + i) * step + 0.0)
        .takeWhile(tick -> tick <= high)
        .toArray();
  }
}
