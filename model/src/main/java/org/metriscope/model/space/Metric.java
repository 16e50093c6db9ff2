package org.metriscope.model.space;

import java.util.Optional;

/**
 * A distance: symmetric, never negative, and obeying the triangle inequality (Hjaltason and Samet
 * 2003, 4).
 */
@FunctionalInterface
public interface Metric<T> {
  double distance(T a, T b);

  /** This metric, if it grows with each coordinate's difference alone, as boxes need. */
  default Optional<Metric<double[]>> asNorm() {
    return Optional.empty();
  }
}
