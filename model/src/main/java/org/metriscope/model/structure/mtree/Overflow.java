package org.metriscope.model.structure.mtree;

import java.util.Arrays;
import java.util.List;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Ids;

/**
 * The entries of a node that must split, known by their places. Each distance between them is
 * evaluated once at most.
 */
final class Overflow {
  private final List<Entry> entries;
  private final Construction construction;
  private final double[][] distances;
  private final int[] places;
  private final int[] objects;
  private final double[] radii;

  /** The place of the node's routing object among its entries, or -1. */
  private final int parent;

  Overflow(Node node, Construction construction) {
    this.entries = List.copyOf(node.entries);
    this.construction = construction;
    this.distances = new double[size()][size()];
    this.places = new int[size()];
    this.objects = new int[size()];
    this.radii = new double[size()];
    for (int place = 0; place < size(); place++) {
      places[place] = place;
      objects[place] = entries.get(place).object;
      radii[place] = entries.get(place).radius;
      Arrays.fill(distances[place], Double.NaN);
      distances[place][place] = 0;
    }
    this.parent = node.routing == null ? -1 : Ids.placeOf(objects, node.routing.object);
    for (int place = 0; parent >= 0 && place < size(); place++) {
      if (place != parent) {
        keep(parent, place, entries.get(place).toParent);
      }
    }
  }

  private void keep(int a, int b, double distance) {
    distances[a][b] = distance;
    distances[b][a] = distance;
  }

  int size() {
    return entries.size();
  }

  int[] places() {
    return places;
  }

  Entry entry(int place) {
    return entries.get(place);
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
    return Double.isNaN(entries.get(place).toParent)
        ? distance(place, standIn)
        : entries.get(place).toParent;
  }
}
