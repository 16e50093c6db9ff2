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

  // By place.
  private final double[] distance;
  private final double[] lower;
  private final double[] upper;
  private final boolean[] isShownDropped;

  SplitPoints(int most, Search search, ShownStack shown) {
    this.search = search;
    this.query = search.query();
    this.shown = shown;
    this.needsUpperBounds = query.needsUpperBounds();
    distance = new double[most];
    lower = new double[most];
    upper = new double[most];
    isShownDropped = new boolean[most];
  }

  /** Measures those left one by one, and returns the cells that remain, best first. */
  List<Cell> eliminateIn(Cell opened) {
    GnatNode node = opened.node;
    for (int j = 0; j < node.points.length; j++) {
      lower[j] = opened.lower;
      upper[j] = opened.upper;
      isShownDropped[j] = false;
    }
    for (int i = 0; i < node.points.length; i++) {
      if (isLeft(i)) {
        distance[i] = search.meet(node.points[i], true);
        applyRangesFrom(i, node);
        if (search.isTraced()) {
          showDropped(node);
        }
      }
    }
    return cellsLeft(node);
  }

  /** Bounds and the radius only tighten, so one that is eliminated stays so. */
  private boolean isLeft(int j) {
    return search.mayHoldAnswer(lower[j], upper[j]);
  }

  private void applyRangesFrom(int i, GnatNode node) {
    double toPivot = distance[i];
    for (int j = 0; j < node.points.length; j++) {
      if (j != i) {
        tighten(j, node.low(i, j), node.high(i, j), toPivot);
      }
    }
  }

  private void showDropped(GnatNode node) {
    for (int j = 0; j < node.points.length; j++) {
      if (!isShownDropped[j] && !isLeft(j)) {
        isShownDropped[j] = true;
        shown.drop(j);
      }
    }
  }

  private void tighten(int j, double low, double high, double toPivot) {
    lower[j] = Math.max(lower[j], Shell.lowerBound(low, high, toPivot));
    if (needsUpperBounds) {
      upper[j] = Math.min(upper[j], Shell.upperBound(high, toPivot));
    }
  }

  private List<Cell> cellsLeft(GnatNode node) {
    List<Cell> cells = new ArrayList<>();
    for (int j = 0; j < node.cells.length; j++) {
      GnatNode cell = node.cells[j];
      if (cell != null && isLeft(j)) {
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
