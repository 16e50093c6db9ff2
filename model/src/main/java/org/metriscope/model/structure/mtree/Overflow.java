package org.metriscope.model.structure.mtree;

import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.build.Construction;

/**
 * The entries of a node that must split, known by their places. Each distance between them is
 * evaluated once at most.
 */
final class Overflow {
  private final List<Entry> entries;
  private final Construction construction;
  private final double[][] distances;
  private final boolean[] isComplete;
  private final double[] radii;

  /** The place of the node's routing object among its entries, or -1. */
  private final int parent;

  Overflow(Node node, Construction construction) {
    this.entries = List.copyOf(node.entries);
    this.construction = construction;
    this.distances = new double[size()][size()];
    this.isComplete = new boolean[size()];
    this.radii = entries.stream().mapToDouble(entry -> entry.radius).toArray();
    Entry routing = node.routing;
    this.parent =
        IntStream.range(0, size())
            .filter(place -> routing != null && entries.get(place).object == routing.object)
            .findFirst()
            .orElse(-1);
    for (int a = 0; a < size(); a++) {
      for (int b = 0; b < size(); b++) {
        distances[a][b] =
            a == b
                ? 0
                : a == parent
                    ? entries.get(b).toParent
                    : b == parent ? entries.get(a).toParent : Double.NaN;
      }
    }
  }

  int size() {
    return entries.size();
  }

  int[] places() {
    return IntStream.range(0, size()).toArray();
  }

  Entry entry(int place) {
    return entries.get(place);
  }

  List<Integer> objectsAt(List<Integer> places) {
    return places.stream().map(place -> entries.get(place).object).toList();
  }

  /** The routing object's place. If it has none or it has left, a random entry stands in for it. */
  int parentOrAny() {
    return parent >= 0 ? parent : construction.random().nextInt(size());
  }

  double distance(int a, int b) {
    if (Double.isNaN(distances[a][b])) {
      distances[a][b] = construction.distance(entries.get(a).object, entries.get(b).object);
      distances[b][a] = distances[a][b];
    }
    return distances[a][b];
  }

  /** The distances from one entry to all. */
  double[] row(int from) {
    if (!isComplete[from]) {
      for (int place = 0; place < size(); place++) {
        distance(from, place);
      }
      isComplete[from] = true;
    }
    return distances[from];
  }

  /** The entries' own radii. */
  double[] radii() {
    return radii;
  }

  /** The distance from an entry to the routing object: stored, except in the root. */
  double toParent(int place, int standIn) {
    return Double.isNaN(entries.get(place).toParent)
        ? distance(place, standIn)
        : entries.get(place).toParent;
  }
}
