package org.metriscope.model.structure.hyperplane;

import java.util.ArrayList;
import java.util.List;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;
import org.metriscope.model.search.ShownStack;

/**
 * The set P of Brin's search: those split points of the open node that are not eliminated, each
 * with bounds for itself and its cell. One set serves all the nodes of a search in turn.
 */
final class SplitPoints {
  /** A node with its bounds, and the place of its split point in the node above. */
  record Cell(GnatNode node, int place, double lower, double upper, double ownLower) {}

  private final Search search;
  private final Query query;
  private final ShownStack shown;
  private final boolean needsUpperBounds;

  /** The first {@code count} are the places of those left, ascending. */
  private final int[] left;

  private int count;

  // By place.
  private final double[] distance;
  private final double[] lower;
  private final double[] upper;

  SplitPoints(int most, Search search, ShownStack shown) {
    this.search = search;
    this.query = search.query();
    this.shown = shown;
    this.needsUpperBounds = query.needsUpperBounds();
    left = new int[most];
    distance = new double[most];
    lower = new double[most];
    upper = new double[most];
  }

  /** Measures those left one by one, and returns the cells that remain, best first. */
  List<Cell> eliminateIn(Cell opened) {
    GnatNode node = opened.node;
    count = node.points.length;
    for (int j = 0; j < count; j++) {
      left[j] = j;
      lower[j] = opened.lower;
      upper[j] = opened.upper;
    }
    for (int turn = 0; turn < count; ) {
      int i = left[turn];
      distance[i] = search.meet(node.points[i], true);
      turn = eliminateBy(i, node);
    }
    return cellsLeft(node);
  }

  /** Applies the ranges from split point i, and returns how many of those left are measured. */
  private int eliminateBy(int i, GnatNode node) {
    int kept = 0;
    int measured = 0;
    for (int turn = 0; turn < count; turn++) {
      int j = left[turn];
      if (j != i) {
        tighten(j, node.low(i, j), node.high(i, j), distance[i]);
      }
      boolean survives = search.mayHoldAnswer(lower[j], upper[j]);
      if (search.isTraced() && !survives) {
        shown.drop(j);
      }
      left[kept] = j;
      kept += survives ? 1 : 0;
      measured = j == i ? kept : measured;
    }
    count = kept;
    return measured;
  }

  private void tighten(int j, double low, double high, double toPivot) {
    lower[j] = Math.max(lower[j], Shell.lowerBound(low, high, toPivot));
    if (needsUpperBounds) {
      upper[j] = Math.min(upper[j], Shell.upperBound(high, toPivot));
    }
  }

  private List<Cell> cellsLeft(GnatNode node) {
    List<Cell> cells = new ArrayList<>(count);
    for (int turn = 0; turn < count; turn++) {
      int j = left[turn];
      GnatNode cell = node.cells[j];
      if (cell != null) {
        tighten(j, node.low(j, j), node.high(j, j), distance[j]);
        double own = Shell.lowerBound(node.low(j, j), node.high(j, j), distance[j]);
        insert(new Cell(cell, j, lower[j], upper[j], own), cells);
      }
    }
    return cells;
  }

  private void insert(Cell cell, List<Cell> sorted) {
    int place = sorted.size();
    sorted.add(cell);
    for (; place > 0 && precedes(cell, sorted.get(place - 1)); place--) {
      sorted.set(place, sorted.get(place - 1));
    }
    sorted.set(place, cell);
  }

  /** As in {@link Query#branchOrder}. */
  private boolean precedes(Cell a, Cell b) {
    double key = query.key(a.lower, a.upper);
    double other = query.key(b.lower, b.upper);
    return key != other ? key < other : a.ownLower < b.ownLower;
  }
}
