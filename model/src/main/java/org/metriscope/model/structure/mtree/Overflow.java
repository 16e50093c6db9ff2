package org.metriscope.model.structure.mtree;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.build.Construction;

/**
 * The entries of a node that must split, known by their places. Each distance between them is
 * evaluated once at most. One overflow serves all the splits of a tree in turn.
 */
final class Overflow {
  private final Construction construction;
  private final double[][] distances;
  private final int[] places;
  private final int[] objects;
  private final double[] radii;
  private final double[] toParent;

  /** The place of the node's routing object among its entries, or -1. */
  private int parent;

  /** For nodes with one entry more than this capacity. */
  Overflow(int capacity, Construction construction) {
    this.construction = construction;
    this.distances = new double[capacity + 1][capacity + 1];
    this.places = IntStream.range(0, size()).toArray();
    this.objects = new int[size()];
    this.radii = new double[size()];
    this.toParent = new double[size()];
  }

  void takeFrom(Node node) {
    Entry routing = node.routing();
    parent = routing == null ? -1 : node.placeOf(routing.object());
    for (int place = 0; place < size(); place++) {
      objects[place] = node.object(place);
      radii[place] = node.radius(place);
      toParent[place] = node.toParent(place);
      Arrays.fill(distances[place], Double.NaN);
      distances[place][place] = 0;
    }
    for (int place = 0; parent >= 0 && place < size(); place++) {
      if (place != parent) {
        keep(parent, place, toParent[place]);
      }
    }
  }

  private void keep(int a, int b, double distance) {
    distances[a][b] = distance;
    distances[b][a] = distance;
  }

  int size() {
    return distances.length;
  }

  int[] places() {
    return places;
  }

  List<Integer> objectsAt(int... chosen) {
    return Arrays.stream(chosen).mapToObj(place -> objects[place]).toList();
  }

  /** The routing object's place. If it has none or it has left, a random entry stands in for it. */
  int parentOrAny() {
    return parent >= 0 ? parent : construction.random().nextInt(size());
  }

  double distance(int a, int b) {
    if (Double.isNaN(distances[a][b])) {
      keep(a, b, construction.distance(objects[a], objects[b]));
    }
    return distances[a][b];
  }

  /** Measures from each of these entries to all. */
  void measureFrom(int[] some) {
    for (int from : some) {
      for (int place = 0; place < places.length; place++) {
        distance(from, place);
      }
    }
  }

  /** The distances from one entry to all; NaN where not yet measured. */
  double[] known(int from) {
    return distances[from];
  }

  /** The entries' own radii. */
  double[] radii() {
    return radii;
  }

  /** The distance from an entry to the routing object: stored, except in the root. */
  double toParent(int place, int standIn) {
    return Double.isNaN(toParent[place]) ? distance(place, standIn) : toParent[place];
  }
}
