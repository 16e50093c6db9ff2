package org.metriscope.model.hierarchy;

import org.metriscope.model.space.Distances;

/**
 * The objects lie within {@code radius} of a centre that is {@code distance} from the pivot, so a
 * ball can be ruled out before its centre is measured (Hjaltason and Samet 2003, Lemma 4.3;
 * Ciaccia, Patella and Zezula 1997, Lemma 3.2).
 */
public record Tether(int pivot, double distance, double radius) implements Constraint {
  @Override
  public Rule rule() {
    return Rule.PARENT_DISTANCE;
  }

  @Override
  public double lowerBound(Distances query) {
    return lowerBound(distance, radius, query.to(pivot));
  }

  /** The same for a tether kept as two numbers, and a query at this distance from its pivot. */
  public static double lowerBound(double distance, double radius, double toPivot) {
    return Math.max(
        Rounding.differenceDown(toPivot, distance + radius),
        Rounding.differenceDown(distance, toPivot + radius));
  }

  @Override
  public double upperBound(Distances query) {
    return Rounding.sumUp(query.to(pivot), distance + radius);
  }

  @Override
  public boolean admits(Distances object) {
    return lowerBound(object) <= 0;
  }

  /** The ring that the ball sweeps as it swings around the pivot. */
  public Shell ring() {
    return new Shell(pivot, Math.max(0, distance - radius), distance + radius, rule());
  }
}
