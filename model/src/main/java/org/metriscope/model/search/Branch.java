package org.metriscope.model.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.hierarchy.Tabulated;
import org.metriscope.model.space.Distances;

/**
 * An element with bounds on the distance from the query to its objects. What holds for a parent
 * holds for its children, so each bound is the tightest along the path from the root.
 *
 * @param lowerBy the constraint that gives the lower bound; null while that is 0, and it may be
 *     left out if no one watches the search
 * @param upperBy likewise; null while the upper bound is infinite
 * @param ownLower the lower bound from the element's own constraints, negative if the query is
 *     inside
 */
public record Branch(
    Element element,
    double lower,
    @Nullable Constraint lowerBy,
    double upper,
    @Nullable Constraint upperBy,
    double ownLower) {
  /** An element of which nothing is known. */
  public static Branch unbounded(Element element) {
    return new Branch(element, 0, null, Double.POSITIVE_INFINITY, null, Double.NEGATIVE_INFINITY);
  }

  /** A child that knows only what this branch knows. */
  public Branch inheritedBy(Element child) {
    return new Branch(child, lower, lowerBy, upper, upperBy, Double.NEGATIVE_INFINITY);
  }

  /** A child, bounded by its constraints too. */
  public Branch child(Element child, Distances query) {
    Shell shell = child.onlyShell();
    return shell != null ? inheritedBy(child).tightened(shell, query) : withinAll(child, query);
  }

  /** As {@link #tightened} for each constraint in turn, but only one branch is made. */
  private Branch withinAll(Element child, Distances query) {
    double least = lower;
    double most = upper;
    double own = Double.NEGATIVE_INFINITY;
    int leastAt = -1;
    int mostAt = -1;
    List<Constraint> all = child.constraints();
    Tabulated table = all instanceof Tabulated tabulated ? tabulated : null;
    for (int i = 0; i < all.size(); i++) {
      double low = table != null ? table.lowerBound(i, query) : all.get(i).lowerBound(query);
      double high = table != null ? table.upperBound(i, query) : all.get(i).upperBound(query);
      own = low > own ? low : own;
      if (low > least) {
        least = low;
        leastAt = i;
      }
      if (high < most) {
        most = high;
        mostAt = i;
      }
    }
    return new Branch(
        child,
        least,
        leastAt < 0 ? lowerBy : all.get(leastAt),
        most,
        mostAt < 0 ? upperBy : all.get(mostAt),
        own);
  }

  /** This branch with one more constraint. One whose pivot is not measured changes nothing. */
  public Branch tightened(Constraint constraint, Distances query) {
    double low = constraint.lowerBound(query);
    double high = constraint.upperBound(query);
    boolean raises = low > lower;
    boolean caps = high < upper;
    return new Branch(
        element,
        raises ? low : lower,
        raises ? constraint : lowerBy,
        caps ? high : upper,
        caps ? constraint : upperBy,
        low > ownLower ? low : ownLower);
  }

  /** The constraint behind a verdict on this branch. */
  public @Nullable Constraint decidedBy(Query query, double radius) {
    return isJudgedByUpperBound(query, radius) ? upperBy : lowerBy;
  }

  /** Whether it is the upper bound that matters: is the branch too near, rather than too far? */
  public boolean isJudgedByUpperBound(Query query, double radius) {
    return switch (query.verdict(this, radius)) {
      case BELOW_MINIMUM -> true;
      case BEYOND_MAXIMUM -> false;
      case MAY_HOLD, OUTSIDE_RADIUS -> query.seeksFarthest();
    };
  }
}
