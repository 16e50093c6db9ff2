package org.metriscope.model.structure.mtree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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
    List<Half> halves =
        List.of(
            new Half(first, new ArrayList<>(List.of(first))),
            new Half(second, new ArrayList<>(List.of(second))));
    int[] others = Ids.without(overflow.places(), first, second);
    if (this == HYPERPLANE) {
      for (int place : others) {
        int side =
            Double.compare(overflow.distance(first, place), overflow.distance(second, place));
        halves
            .get(
                side < 0
                        || (side == 0
                            && halves.get(0).places().size() <= halves.get(1).places().size())
                    ? 0
                    : 1)
            .places()
            .add(place);
      }
    } else {
      List<Integer> left = new ArrayList<>(Ids.list(others));
      for (int turn = 0; !left.isEmpty(); turn++) {
        Half half = halves.get(turn % 2);
        Integer nearest =
            Collections.min(
                left,
                Comparator.comparingDouble(place -> overflow.distance(half.routing(), place)));
        left.remove(nearest);
        half.places().add(nearest);
      }
    }
    return halves;
  }
}
