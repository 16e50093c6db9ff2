package org.metriscope.model.numerics;

import org.metriscope.model.space.Distances;

/**
 * Gives objects coordinates from their distances alone. It can place an object that it has not
 * seen, such as a query.
 */
public interface Embedding {
  /**
   * The coordinates of the object whose distances to the others are these. Only a few are asked
   * for.
   */
  double[] place(Distances from);
}
