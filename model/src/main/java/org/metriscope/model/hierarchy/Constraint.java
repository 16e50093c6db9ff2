package org.metriscope.model.hierarchy;

import org.metriscope.model.space.Distances;

/**
 * Something true of every object under an element. The bound that prunes, the inequality that is
 * shown and the shape that is drawn all come from this one value, so they cannot disagree.
 */
public sealed interface Constraint permits Shell, Closer, Tether, Box {
  Rule rule();

  /** The pivot that the constraint is mainly about; -1 if none. */
  int pivot();

  /**
   * A lower bound on the distance from the query to any object that meets the constraint. It is
   * negative if the query lies inside, and NaN if a distance that it needs is not known.
   */
  double lowerBound(Distances query);

  /** An upper bound on the same distance: infinite if there is none, NaN if not known. */
  double upperBound(Distances query);

  /** Whether an object at these distances from the pivots meets the constraint. */
  boolean admits(Distances object);
}
