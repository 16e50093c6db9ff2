package org.metriscope.model.space;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A copy of short vectors, end to end in one array, for L2 distances. Such a distance costs less to
 * compute than its vector does to fetch, and here that takes one fetch in place of two.
 */
final class PackedVectors {
  /** Longer vectors gain little, and the copy would take much memory. */
  private static final int MOST_DIMENSIONS = 16;

  private final double[] coordinates;
  private final int dimension;
  private final int size;

  private PackedVectors(List<?> vectors, int dimension) {
    this.dimension = dimension;
    this.size = vectors.size();
    this.coordinates = new double[vectors.size() * dimension];
    int place = 0;
    for (Object vector : vectors) {
      System.arraycopy(vector, 0, coordinates, place, dimension);
      place += dimension;
    }
  }

  /** Null unless these are short vectors under L2. */
  static <T> @Nullable PackedVectors of(List<T> objects, Metric<T> metric) {
    return metric.equals(Minkowski.L2)
            && !objects.isEmpty()
            && objects.get(0) instanceof double[] first
            && first.length <= MOST_DIMENSIONS
        ? new PackedVectors(objects, first.length)
        : null;
  }

  /** Whether this is one of the objects, and not an extra that follows them. */
  boolean holds(int object) {
    return object < size;
  }

  double between(int a, int b) {
    return Minkowski.euclidean(coordinates, a * dimension, coordinates, b * dimension, dimension);
  }

  double from(double[] origin, int object) {
    return Minkowski.euclidean(origin, 0, coordinates, object * dimension, dimension);
  }
}
