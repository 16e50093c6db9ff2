package org.metriscope.model.structure.mtree;

import java.util.Arrays;
import java.util.List;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Ids;
import org.metriscope.model.hierarchy.Tether;

/** Chooses the subtree that a newcomer goes down into (Ciaccia, Patella and Zezula 1997, 3.3). */
final class Descent {
  /** An entry, and the distance from its routing object to the object on its way down. */
  record Way(Entry entry, double distance) {}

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
    List<Entry> entries = node.entries;
    Arrays.fill(distances, 0, entries.size(), Double.NaN);
    int best = nearestCovering(entries, newcomer, toRouting);
    if (best < 0) {
      best = growingLeast(entries, newcomer);
    }
    return new Way(entries.get(best), distances[best]);
  }

  /** Filtering, measuring and choosing are apart, since each loop alone has fewer branches. */
  private int nearestCovering(List<Entry> entries, Entry newcomer, double toRouting) {
    int count = 0;
    for (int place = 0; place < entries.size(); place++) {
      candidates[count] = place;
      count += cannotCover(entries.get(place), toRouting) ? 0 : 1;
    }
    for (int turn = 0; turn < count; turn++) {
      measure(entries, candidates[turn], newcomer);
    }
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < count; turn++) {
      int place = candidates[turn];
      if (distances[place] + newcomer.radius <= entries.get(place).radius
          && distances[place] < least) {
        best = place;
        least = distances[place];
      }
    }
    return best;
  }

  private int growingLeast(List<Entry> entries, Entry newcomer) {
    double[] room = new double[entries.size()];
    for (int place = 0; place < room.length; place++) {
      if (Double.isNaN(distances[place])) {
        measure(entries, place, newcomer);
      }
      room[place] = entries.get(place).radius - distances[place];
    }
    return Ids.placeOfLargest(room);
  }

  private void measure(List<Entry> entries, int place, Entry newcomer) {
    distances[place] = construction.distance(entries.get(place).object, newcomer.object);
  }

  /** Lemma 3.2, for an object at this distance from the routing object of the entry's node. */
  boolean cannotCover(Entry entry, double toRouting) {
    return parentFilter && Tether.lowerBound(entry.toParent, entry.radius, toRouting) > 0;
  }
}
