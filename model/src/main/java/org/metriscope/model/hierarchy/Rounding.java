package org.metriscope.model.hierarchy;

/**
 * The one place that handles floating-point error. Computed distances obey the triangle inequality
 * only up to rounding, so every bound gives way by a little more than that: a lower bound never
 * exceeds the computed distance, and an upper bound never falls short of it.
 */
public final class Rounding {
  /** Covers the error of sums of 4,096 terms, in each of the three distances behind a bound. */
  private static final double SLACK = 2e-12;

  /** Distances this close count as tied. Far below SLACK, so that bounds hold for ties too. */
  private static final double TIE = 1e-13;

  private Rounding() {}

  /** a − b, rounded down, for distances a and b. */
  public static double differenceDown(double a, double b) {
    return a * (1 - SLACK) - b * (1 + SLACK);
  }

  /** a + b, rounded up. */
  public static double sumUp(double a, double b) {
    return (a + b) * (1 + SLACK);
  }

  /** Whether a is less than b by more than rounding could explain. */
  public static boolean clearlyLess(double a, double b) {
    return a < b * (1 - TIE);
  }
}
