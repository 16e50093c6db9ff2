package org.metriscope.model.space;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A copy of short vectors, end to end in one array, for L2 distances. Such a distance costs less to
 * compute than its vector does to fetch, and here that takes one fetch in place of two.
 */
final class PackedVectors {
  /** Longer vectors gain little, and the copy would take much memory. */
  private static final int MOST_DIMENSIONS = 16;

  /** For shorter vectors, looking up the place costs what the order saves. */
  private static final int FEWEST_DIMENSIONS_TO_REORDER = 4;

  private final double[] coordinates;
  private final int dimension;
  private final int size;

  /** By object: its place among the vectors. Null if they lie in their own order. */
  private final int @Nullable [] places;

  private PackedVectors(int size, int dimension, int @Nullable [] places) {
    this.size = size;
    this.dimension = dimension;
    this.places = places;
    this.coordinates = new double[size * dimension];
  }

  /** Null unless these are short vectors under L2. */
  static <T> @Nullable PackedVectors of(List<T> objects, Metric<T> metric) {
    if (!(metric.equals(Minkowski.L2)
        && !objects.isEmpty()
        && objects.get(0) instanceof double[] first
        && first.length <= MOST_DIMENSIONS)) {
      return null;
    }
    PackedVectors packed = new PackedVectors(objects.size(), first.length, null);
    int object = 0;
    for (Object vector : objects) {
      System.arraycopy(vector, 0, packed.coordinates, packed.start(object++), first.length);
    }
    return packed;
  }

  /** A copy with these objects first and in this order, or this itself if that gains nothing. */
  PackedVectors inOrder(IntStream objects) {
    if (dimension < FEWEST_DIMENSIONS_TO_REORDER) {
      return this;
    }
    int[] newPlaces = new int[size];
    Arrays.fill(newPlaces, -1);
    int placed = 0;
    for (int object : objects.toArray()) {
      if (newPlaces[object] < 0) {
        newPlaces[object] = placed++;
      }
    }
    boolean moves = false;
    for (int object = 0; object < size; object++) {
      if (newPlaces[object] < 0) {
        newPlaces[object] = placed++;
      }
      moves |= newPlaces[object] * dimension != start(object);
    }
    if (!moves) {
      return this;
    }
    PackedVectors copy = new PackedVectors(size, dimension, newPlaces);
    for (int object = 0; object < size; object++) {
      System.arraycopy(coordinates, start(object), copy.coordinates, copy.start(object), dimension);
    }
    return copy;
  }

  private int start(int object) {
    return (places == null ? object : places[object]) * dimension;
  }

  /** Whether this is one of the objects, and not an extra that follows them. */
  boolean holds(int object) {
    return object < size;
  }

  double between(int a, int b) {
    return Minkowski.euclidean(coordinates, start(a), coordinates, start(b), dimension);
  }

  double from(double[] origin, int object) {
    return Minkowski.euclidean(origin, 0, coordinates, start(object), dimension);
  }
}
