package org.metriscope.model.structure.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.metriscope.model.build.DistanceSort;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Matrix;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;
import org.metriscope.model.search.Step;
import org.metriscope.model.space.Distances;

/**
 * The candidates of a matrix search that must wait their turn. They are nearly all of the data, so
 * their bounds are kept in arrays, and one becomes a branch only when it is taken or shown.
 */
final class Reserve {
  private final Search search;
  private final Query query;
  private final Matrix matrix;
  private final List<Element> entries;

  /** Those from {@code next} to before {@code end} still wait. */
  private final int[] objects;

  private int next;
  private int end;

  /** By object: its bounds and the pivots that gave them. Upper ones are kept only if needed. */
  private final double[] lower;

  private final int[] lowerBy;
  private final double[] upper;
  private final int[] upperBy;

  private final boolean approximates;
  private boolean isSorted;

  /** Holds all objects but those left out. Unless it approximates, they leave in file order. */
  Reserve(Search search, Matrix matrix, BitSet leftOut, boolean approximates) {
    this.search = search;
    this.query = search.query();
    this.matrix = matrix;
    this.entries = search.root().element().children();
    this.approximates = approximates;
    objects = new int[entries.size()];
    for (int object = 0; object < objects.length; object++) {
      if (!leftOut.get(object)) {
        objects[end++] = object;
      }
    }
    lower = new double[objects.length];
    lowerBy = new int[objects.length];
    upper = new double[query.needsUpperBounds() ? objects.length : 0];
    upperBy = new int[upper.length];
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
  }

  boolean isEmpty() {
    return next == end;
  }

  /**
   * Applies a pivot's row, before any object is taken, and drops those that then fail. If the
   * search is traced, it returns them, and adds to {@code changed} all whose bounds improved.
   */
  List<Branch> raiseBy(int pivot, List<Branch> changed) {
    Matrix.Row row = matrix.row(pivot);
    double distance = search.known().to(pivot);
    Distances toPivot = unused -> distance;
    double radius = search.radius();
    List<Branch> failed = new ArrayList<>();
    int kept = 0;
    for (int place = 0; place < end; place++) {
      int object = objects[place];
      Shell stored = row.of(object);
      double low = stored.lowerBound(toPivot);
      boolean improves = low > lower[object];
      lower[object] = Math.max(low, lower[object]);
      lowerBy[object] = improves ? pivot : lowerBy[object];
      if (upper.length > 0 && stored.upperBound(toPivot) < upper[object]) {
        upper[object] = stored.upperBound(toPivot);
        upperBy[object] = pivot;
        improves = true;
      }
      boolean survives =
          query.verdict(lower[object], upper(object), radius) == Query.Verdict.MAY_HOLD;
      objects[kept] = object;
      kept += survives ? 1 : 0;
      if (search.isTraced() && (improves || !survives)) {
        Branch branch = branch(object);
        if (improves) {
          changed.add(branch);
        }
        if (!survives) {
          failed.add(branch);
        }
      }
    }
    end = kept;
    return failed;
  }

  double leastKey() {
    sort();
    return key(objects[next]);
  }

  Branch take() {
    sort();
    return branch(objects[next++]);
  }

  /** Reports that all of them are queued. */
  void queueAll() {
    if (!isEmpty()) {
      search.tell(() -> new Step.Queued(all()));
    }
  }

  /** In order of their bounds, none can pass the radius if the first does not. */
  void dropAllIfFirstFails() {
    if (approximates && !isEmpty() && leastKey() > query.key(search.radius())) {
      search.pruned(search.isTraced() ? all() : List.of());
      next = end;
    }
  }

  private void sort() {
    if (approximates && !isSorted) {
      int[] waiting = Arrays.copyOf(objects, end);
      double[] keys = new double[end];
      Arrays.setAll(keys, place -> key(waiting[place]));
      DistanceSort.sort(waiting, keys);
      System.arraycopy(waiting, 0, objects, 0, end);
      isSorted = true;
    }
  }

  private List<Branch> all() {
    sort();
    return Arrays.stream(objects, next, end).mapToObj(this::branch).toList();
  }

  private double key(int object) {
    return query.key(lower[object], upper(object));
  }

  private double upper(int object) {
    return upper.length > 0 ? upper[object] : Double.POSITIVE_INFINITY;
  }

  private Branch branch(int object) {
    return new Branch(
        entries.get(object),
        lower[object],
        lower[object] > 0 ? matrix.between(lowerBy[object], object) : null,
        upper(object),
        upper(object) < Double.POSITIVE_INFINITY ? matrix.between(upperBy[object], object) : null,
        query.seeksFarthest() || lower[object] == 0 ? Double.NEGATIVE_INFINITY : lower[object]);
  }
}
