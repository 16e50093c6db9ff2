package org.metriscope.model.structure.matrix;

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

/** The candidates of a matrix search that must wait their turn: at first, nearly all the data. */
final class Reserve {
  /** What a row did, for showing: whose bounds it improved, and who then failed. */
  record Effect(List<Branch> changed, List<Branch> failed) {
    static final Effect NONE = new Effect(List.of(), List.of());
  }

  private final Search search;
  private final Query query;
  private final Matrix matrix;

  /** Those from {@code next} to before {@code end} still wait. */
  private final int[] objects;

  private int next;
  private int end;

  /** By object. */
  private final ObjectBounds bounds;

  /** Room to list objects for a step. Empty if no one listens. */
  private final int[] noted;

  private final boolean approximates;

  /** Those before this are in order, and come before all the rest. Few are ever taken. */
  private int sortedEnd;

  /** About one in so many of the rest is sorted next. */
  private int batchShare = 64;

  /** Holds all objects but those left out. Unless it approximates, they leave in file order. */
  Reserve(Search search, Matrix matrix, BitSet leftOut, boolean approximates) {
    this.search = search;
    this.query = search.query();
    this.matrix = matrix;
    this.approximates = approximates;
    Element root = search.root().element();
    objects = new int[root.childCount()];
    for (int object = 0; object < objects.length; object++) {
      if (!leftOut.get(object)) {
        objects[end++] = object;
      }
    }
    noted = new int[search.isTraced() ? end : 0];
    bounds = new ObjectBounds(objects.length, query, matrix, root, search.isTraced());
  }

  boolean isEmpty() {
    return next == end;
  }

  /** Applies a pivot's row, before any object is taken, and drops those that then fail. */
  Effect raiseBy(int pivot) {
    boolean canAnyFail = !search.mayHoldAnswer(Double.POSITIVE_INFINITY, 0);
    return new Effect(tightenBy(pivot), canAnyFail ? dropFailures() : List.of());
  }

  private List<Branch> tightenBy(int pivot) {
    Matrix.Row row = matrix.row(pivot);
    double distance = search.known().to(pivot);
    int count = 0;
    for (int place = 0; place < end; place++) {
      int object = objects[place];
      Shell stored = row.of(object);
      int raised =
          bounds.raise(object, Shell.lowerBound(stored.low(), stored.high(), distance), pivot);
      int capped = bounds.cap(object, Shell.upperBound(stored.high(), distance), pivot);
      if (noted.length > 0) {
        noted[count] = object;
        count += raised | capped;
      }
    }
    return bounds.snapshot(Arrays.copyOf(noted, count));
  }

  private List<Branch> dropFailures() {
    int kept = 0;
    for (int place = 0; place < end; place++) {
      int object = objects[place];
      if (noted.length > 0) {
        noted[place - kept] = object;
      }
      objects[kept] = object;
      kept += search.mayHoldAnswer(bounds.lower(object), bounds.upper(object)) ? 1 : 0;
    }
    int count = Math.min(noted.length, end - kept);
    end = kept;
    return bounds.snapshot(Arrays.copyOf(noted, count));
  }

  double leastKey() {
    sortNext();
    return key(objects[next]);
  }

  Branch take() {
    sortNext();
    int object = objects[next++];
    return bounds.branch(object, object);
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

  private void sortNext() {
    if (next == sortedEnd) {
      double limit = Double.POSITIVE_INFINITY;
      for (int sample = 1; sample < batchShare; sample++) {
        limit = Math.min(limit, key(objects[next + (end - next) / batchShare * sample]));
      }
      batchShare /= 2;
      sortUpTo(limit);
    }
  }

  /** Brings those with keys up to a limit to the front, in order. Ties stay in file order. */
  private void sortUpTo(double limit) {
    if (!approximates) {
      sortedEnd = end;
      return;
    }
    int[] batch = new int[end - sortedEnd];
    int first = batch.length;
    int rest = end;
    for (int place = end - 1; place >= sortedEnd; place--) {
      if (key(objects[place]) <= limit) {
        batch[--first] = objects[place];
      } else {
        objects[--rest] = objects[place];
      }
    }
    int[] sorted = Arrays.copyOfRange(batch, first, batch.length);
    double[] keys = new double[sorted.length];
    Arrays.setAll(keys, place -> key(sorted[place]));
    DistanceSort.sort(sorted, keys);
    System.arraycopy(sorted, 0, objects, sortedEnd, sorted.length);
    sortedEnd = rest;
  }

  private List<Branch> all() {
    sortUpTo(Double.POSITIVE_INFINITY);
    return bounds.snapshot(Arrays.copyOfRange(objects, next, end));
  }

  private double key(int object) {
    return query.key(bounds.lower(object), bounds.upper(object));
  }
}
