package org.metriscope.model.structure.hyperplane;

import org.jspecify.annotations.Nullable;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;

/** A GNAT node as Brin keeps it: split points, their cells, and a table of ranges between them. */
final class GnatNode {
  private static final double[] NO_RANGES = {};
  private static final GnatNode[] NO_CELLS = {};

  /** Its split points, or in a leaf its objects. */
  int[] points;

  /** By split point; null where a cell is empty. */
  @Nullable GnatNode[] cells = NO_CELLS;

  /** A row for each split point, and in it each range as its low and then its high. */
  private double[] ranges = NO_RANGES;

  /** A leaf, until it is divided. */
  GnatNode(int[] objects) {
    points = objects;
  }

  boolean isLeaf() {
    return cells.length == 0;
  }

  void divideAt(int[] splitPoints) {
    points = splitPoints;
    cells = new GnatNode[points.length];
    ranges = new double[2 * points.length * points.length];
  }

  /** From split point i to cell j, and to split point j too unless that is i. */
  void setRange(int i, int j, double low, double high) {
    ranges[place(i, j)] = low;
    ranges[place(i, j) + 1] = high;
  }

  /** Makes a range take in one more distance. */
  void widenRange(int i, int j, double distance) {
    if (distance < low(i, j)) {
      ranges[place(i, j)] = distance;
    }
    if (distance > high(i, j)) {
      ranges[place(i, j) + 1] = distance;
    }
  }

  double low(int i, int j) {
    return ranges[place(i, j)];
  }

  double high(int i, int j) {
    return ranges[place(i, j) + 1];
  }

  Shell range(int i, int j) {
    return new Shell(points[i], low(i, j), high(i, j), Rule.RANGE);
  }

  private int place(int i, int j) {
    return 2 * (i * points.length + j);
  }
}
