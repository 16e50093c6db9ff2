package org.metriscope.model.space;

/**
 * A distance: symmetric, never negative, and obeying the triangle inequality (Hjaltason and Samet
 * 2003, 4).
 */
@FunctionalInterface
public interface Metric<T> {
  double distance(T a, T b);
}
