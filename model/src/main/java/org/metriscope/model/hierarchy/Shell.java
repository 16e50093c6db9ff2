package org.metriscope.model.hierarchy;

import org.metriscope.model.space.Distances;

/**
 * low ≤ d(pivot, o) ≤ high. A ball, a ring and a stored distance are all shells. The bounds are
 * Lemma 4.2 of Hjaltason and Samet 2003, which is their Lemma 4.1 when low = high.
 */
public record Shell(int pivot, double low, double high, Rule rule) implements Constraint {
  /** The ball that covers a group. */
  public static Shell covering(int pivot, double radius) {
    return new Shell(pivot, 0, radius, Rule.COVERING_RADIUS);
  }

  /** One object's exact distance. */
  public static Shell stored(int pivot, double distance) {
    return new Shell(pivot, distance, distance, Rule.STORED_DISTANCE);
  }

  @Override
  public double lowerBound(Distances query) {
    return lowerBound(low, high, query.to(pivot));
  }

  /** The same for a shell kept as two numbers, and a query at this distance from its pivot. */
  public static double lowerBound(double low, double high, double toPivot) {
    double outside = Rounding.differenceDown(toPivot, high);
    return low > 0 ? Math.max(outside, Rounding.differenceDown(low, toPivot)) : outside;
  }

  @Override
  public double upperBound(Distances query) {
    return upperBound(high, query.to(pivot));
  }

  public static double upperBound(double high, double toPivot) {
    return Rounding.sumUp(toPivot, high);
  }

  @Override
  public boolean admits(Distances object) {
    return lowerBound(object) <= 0;
  }
}
