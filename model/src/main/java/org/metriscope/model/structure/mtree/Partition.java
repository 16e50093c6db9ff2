package org.metriscope.model.structure.mtree;

import java.util.Arrays;
import java.util.List;
import org.metriscope.model.Choice;
import org.metriscope.model.build.Ids;

/**
 * How a split shares the entries between two routing objects (Ciaccia, Patella and Zezula 1997,
 * 4.2).
 */
enum Partition implements Choice {
  /** Each entry goes to the nearer, and on a tie to the smaller half. */
  HYPERPLANE,
  /** The two take turns, each taking the nearest entry that is left. */
  BALANCED;

  List<Half> share(Overflow overflow, int first, int second) {
    int[] routing = {first, second};
    int[][] places = new int[2][overflow.size()];
    places[0][0] = first;
    places[1][0] = second;
    int[] sizes = {1, 1};
    int[] others = Ids.without(overflow.places(), first, second);
    if (this == HYPERPLANE) {
      for (int place : others) {
        double lead = overflow.distance(first, place) - overflow.distance(second, place);
        int side = lead < 0 || (lead == 0 && sizes[0] <= sizes[1]) ? 0 : 1;
        places[side][sizes[side]++] = place;
      }
    } else {
      for (int side = 0; others.length > 0; side = 1 - side) {
        int taker = routing[side];
        int nearest = Ids.best(others, place -> -overflow.distance(taker, place));
        others = Ids.without(others, nearest);
        places[side][sizes[side]++] = nearest;
      }
    }
    return List.of(
        new Half(first, Arrays.copyOf(places[0], sizes[0])),
        new Half(second, Arrays.copyOf(places[1], sizes[1])));
  }
}
