package org.metriscope.model.hierarchy;

import org.metriscope.model.space.Distances;

/**
 * d(pivot, o) ≤ d(rival, o), or &lt; if ties go to the rival. Under L1 and L∞ ties can fill whole
 * areas, so where they go shows in the picture. The bound is Lemma 4.4 of Hjaltason and Samet 2003.
 */
public record Closer(int pivot, int rival, boolean takesTies) implements Constraint {
  @Override
  public Rule rule() {
    return Rule.HYPERPLANE;
  }

  @Override
  public double lowerBound(Distances query) {
    return lowerBound(query.to(pivot), query.to(rival));
  }

  /** The same for a query at these distances from the two. */
  public static double lowerBound(double toPivot, double toRival) {
    return Rounding.differenceDown(toPivot, toRival) / 2;
  }

  @Override
  public double upperBound(Distances query) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean admits(Distances object) {
    return admits(object.to(pivot), object.to(rival));
  }

  public boolean admits(double toPivot, double toRival) {
    return takesTies
        ? !Rounding.clearlyLess(toRival, toPivot)
        : Rounding.clearlyLess(toPivot, toRival);
  }
}
