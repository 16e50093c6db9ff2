package org.metriscope.model.structure.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.hierarchy.Element;

/** An object's point, or a node of an R-tree with the smallest box around its entries. */
final class Rectangle {
  final int id;

  /** -1 for a node. */
  final int object;

  /** An object's is -1, and a leaf's 0. */
  final int height;

  final List<Rectangle> entries = new ArrayList<>(0);
  @Nullable Rectangle parent;
  double[] low = {};
  double[] high = {};

  /** Null if this or anything below has changed since it was last frozen. */
  @Nullable Element frozen;

  Rectangle(int id, int height) {
    this.id = id;
    this.object = -1;
    this.height = height;
  }

  Rectangle(int id, int object, double[] point) {
    this.id = id;
    this.object = object;
    this.height = -1;
    this.low = point;
    this.high = point;
  }

  /** The box around some others, which belongs to no tree. */
  static Rectangle around(List<Rectangle> parts) {
    Rectangle box = new Rectangle(-1, 0);
    box.fitTo(parts);
    return box;
  }

  private void fitTo(List<Rectangle> parts) {
    low = parts.isEmpty() ? low : parts.get(0).low.clone();
    high = parts.isEmpty() ? high : parts.get(0).high.clone();
    for (Rectangle part : parts) {
      for (int axis = 0; axis < low.length; axis++) {
        low[axis] = Math.min(low[axis], part.low[axis]);
        high[axis] = Math.max(high[axis], part.high[axis]);
      }
    }
  }

  /** Fits this node's box, and those above it, to a change in its entries. */
  void changed() {
    entries.forEach(entry -> entry.parent = this);
    for (Rectangle at = this; at != null; at = at.parent) {
      at.fitTo(at.entries);
      at.frozen = null;
    }
  }

  double margin() {
    double sum = 0;
    for (int axis = 0; axis < low.length; axis++) {
      sum += high[axis] - low[axis];
    }
    return sum;
  }

  double volume() {
    return overlap(this);
  }

  double overlap(Rectangle other) {
    double volume = 1;
    for (int axis = 0; axis < low.length && volume > 0; axis++) {
      volume *=
          Math.max(
              0, Math.min(high[axis], other.high[axis]) - Math.max(low[axis], other.low[axis]));
    }
    return volume;
  }

  boolean contains(double[] point) {
    return IntStream.range(0, point.length)
        .allMatch(axis -> low[axis] <= point[axis] && point[axis] <= high[axis]);
  }

  /** Grows with the distance between two centres. */
  double offCentre(Rectangle other) {
    return IntStream.range(0, low.length)
        .mapToDouble(
            axis -> Math.pow(low[axis] + high[axis] - other.low[axis] - other.high[axis], 2))
        .sum();
  }
}
