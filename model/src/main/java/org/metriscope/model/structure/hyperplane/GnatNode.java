package org.metriscope.model.structure.hyperplane;

import org.jspecify.annotations.Nullable;
import org.metriscope.model.hierarchy.Shell;

/** A GNAT node as Brin keeps it: split points, their cells, and a table of ranges between them. */
final class GnatNode {
  private static final double[] NO_RANGES = {};
  private static final GnatNode[] NO_CELLS = {};

  /** Its split points, or in a leaf its objects. */
  int[] points;

  /** By split point; null where a cell is empty. */
  @Nullable GnatNode[] cells = NO_CELLS;

  /** Cell by cell, each range as its low and then its high. */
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
  void setRange(int i, int j, Shell range) {
    ranges[place(i, j)] = range.low();
    ranges[place(i, j) + 1] = range.high();
  }

  double low(int i, int j) {
    return ranges[place(i, j)];
  }

  double high(int i, int j) {
    return ranges[place(i, j) + 1];
  }

  private int place(int i, int j) {
    return 2 * (j * points.length + i);
  }
}
