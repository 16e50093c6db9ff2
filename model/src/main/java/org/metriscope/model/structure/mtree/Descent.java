package org.metriscope.model.structure.mtree;

import java.util.Arrays;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Ids;
import org.metriscope.model.hierarchy.Tether;

/** Chooses the subtree that a newcomer goes down into (Ciaccia, Patella and Zezula 1997, 3.3). */
final class Descent {
  /** An entry's place, and the distance from its routing object to the object on its way down. */
  record Way(int place, double distance) {}

  private final Construction construction;
  private final boolean parentFilter;

  /** The places of the entries that may cover the newcomer. */
  private final int[] candidates;

  /** By place, to the newcomer. NaN if not measured. */
  private final double[] distances;

  Descent(Construction construction, int capacity, boolean parentFilter) {
    this.construction = construction;
    this.parentFilter = parentFilter;
    this.candidates = new int[capacity];
    this.distances = new double[capacity];
  }

  /** The nearest ball that covers the newcomer, or if none does, the one that must grow least. */
  Way bestWay(Node node, Entry newcomer, double toRouting) {
    Arrays.fill(distances, 0, node.size(), Double.NaN);
    int best = nearestCovering(node, newcomer, toRouting);
    if (best < 0) {
      best = growingLeast(node, newcomer);
    }
    return new Way(best, distances[best]);
  }

  /** Filtering, measuring and choosing are apart, since each loop alone has fewer branches. */
  private int nearestCovering(Node node, Entry newcomer, double toRouting) {
    int count = 0;
    for (int place = 0; place < node.size(); place++) {
      candidates[count] = place;
      count += cannotCover(node, place, toRouting) ? 0 : 1;
    }
    for (int turn = 0; turn < count; turn++) {
      measure(node, candidates[turn], newcomer);
    }
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < count; turn++) {
      int place = candidates[turn];
      if (distances[place] + newcomer.radius() <= node.radius(place) && distances[place] < least) {
        best = place;
        least = distances[place];
      }
    }
    return best;
  }

  private int growingLeast(Node node, Entry newcomer) {
    double[] room = new double[node.size()];
    for (int place = 0; place < room.length; place++) {
      if (Double.isNaN(distances[place])) {
        measure(node, place, newcomer);
      }
      room[place] = node.radius(place) - distances[place];
    }
    return Ids.placeOfLargest(room);
  }

  private void measure(Node node, int place, Entry newcomer) {
    distances[place] = construction.distance(node.object(place), newcomer.object());
  }

  /** Lemma 3.2, for an entry and an object at this distance from the node's routing object. */
  boolean cannotCover(Node node, int place, double toRouting) {
    return parentFilter
        && Tether.lowerBound(node.toParent(place), node.radius(place), toRouting) > 0;
  }
}
