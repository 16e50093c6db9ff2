package org.metriscope.model.structure.matrix;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Matrix;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Query;

/**
 * Objects' bounds, and the pivots that gave them. There may be as many as there is data, so they
 * are kept in arrays, and one becomes a branch only when it is taken or shown.
 */
final class ObjectBounds {
  private final Query query;
  private final Matrix matrix;
  private final Element root;

  // By place. Upper bounds are kept only if the query needs them, and pivots only for showing.
  private final double[] lower;
  private final int[] lowerBy;
  private final double[] upper;
  private final int[] upperBy;

  ObjectBounds(int size, Query query, Matrix matrix, Element root, boolean keepsPivots) {
    this.query = query;
    this.matrix = matrix;
    this.root = root;
    lower = new double[size];
    lowerBy = new int[keepsPivots ? size : 0];
    upper = new double[query.needsUpperBounds() ? size : 0];
    upperBy = new int[upper.length];
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
  }

  /** Takes a lower bound if it is the tighter. Returns 1 if it is, and else 0. */
  int raise(int place, double bound, int pivot) {
    // The sign bit, and no comparison: the processor could not foresee its outcome.
    int raises = (int) (Double.doubleToRawLongBits(lower[place] - bound) >>> 63);
    lower[place] = Math.max(bound, lower[place]);
    if (lowerBy.length > 0) {
      lowerBy[place] += raises * (pivot - lowerBy[place]);
    }
    return raises;
  }

  /** Likewise an upper bound, if those are kept. */
  int cap(int place, double bound, int pivot) {
    if (upper.length == 0 || bound >= upper[place]) {
      return 0;
    }
    upper[place] = bound;
    upperBy[place] = pivot;
    return 1;
  }

  double lower(int place) {
    return lower[place];
  }

  double upper(int place) {
    return upper.length > 0 ? upper[place] : Double.POSITIVE_INFINITY;
  }

  Branch branch(int place, int object) {
    return new Branch(
        root.child(object),
        lower[place],
        lower[place] > 0 && lowerBy.length > 0 ? matrix.between(lowerBy[place], object) : null,
        upper(place),
        upper(place) < Double.POSITIVE_INFINITY ? matrix.between(upperBy[place], object) : null,
        query.seeksFarthest() || lower[place] == 0 ? Double.NEGATIVE_INFINITY : lower[place]);
  }

  /**
   * These objects with their bounds as they are now, given that each object is at its own place.
   */
  List<Branch> snapshot(int[] objects) {
    ObjectBounds copy = new ObjectBounds(objects.length, query, matrix, root, true);
    for (int place = 0; place < objects.length; place++) {
      int object = objects[place];
      copy.lower[place] = lower[object];
      copy.lowerBy[place] = lowerBy[object];
      if (upper.length > 0) {
        copy.cap(place, upper[object], upperBy[object]);
      }
    }
    return new AbstractList<>() {
      @Override
      public Branch get(int place) {
        return copy.branch(place, objects[place]);
      }

      @Override
      public int size() {
        return objects.length;
      }
    };
  }
}
