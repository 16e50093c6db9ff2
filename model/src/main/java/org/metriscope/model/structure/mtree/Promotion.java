package org.metriscope.model.structure.mtree;

import java.util.Locale;
import java.util.Random;
import org.metriscope.model.Choice;
import org.metriscope.model.Seeds;
import org.metriscope.model.build.Ids;
import org.metriscope.model.structure.mtree.PairSearch.Cost;

/** How a split chooses its two routing objects (Ciaccia, Patella and Zezula 1997, 4.1). */
enum Promotion implements Choice {
  /** Any two. */
  RANDOM,
  /** Among a sample, the pair whose larger radius is least. */
  SAMPLING,
  /** The pair that the stored distances alone show to be farthest apart. */
  M_LB_DIST,
  /** Of all pairs, the one whose radii have the least sum. */
  M_RAD,
  /** Of all pairs, the one whose larger radius is least. */
  MM_RAD;

  /**
   * The paper samples a tenth of a node. In small nodes that would leave nothing to choose from.
   */
  private static final int SMALLEST_SAMPLE = 3;

  @Override
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The places of the two. If {@code confirmed}, the first is the node's old routing object. */
  int[] choose(Overflow overflow, boolean confirmed, Partition partition, Random random) {
    int[] kept = confirmed ? new int[] {overflow.parentOrAny()} : new int[0];
    int[] others = Ids.without(overflow.places(), kept);
    return switch (this) {
      case RANDOM -> Ids.plus(kept, Seeds.sample(others, 2 - kept.length, random));
      case SAMPLING ->
          new PairSearch(overflow, partition, Cost.LARGER_RADIUS)
              .among(
                  kept,
                  Seeds.sample(others, Math.max(SMALLEST_SAMPLE, overflow.size() / 10), random));
      case M_LB_DIST -> nearestAndFarthest(kept, overflow);
      case M_RAD -> new PairSearch(overflow, partition, Cost.SUM_OF_RADII).among(kept, others);
      case MM_RAD -> new PairSearch(overflow, partition, Cost.LARGER_RADIUS).among(kept, others);
    };
  }

  private static int[] nearestAndFarthest(int[] kept, Overflow overflow) {
    int parent = kept.length > 0 ? kept[0] : overflow.parentOrAny();
    int nearest =
        kept.length > 0
            ? parent
            : Ids.best(overflow.places(), place -> -overflow.toParent(place, parent));
    return new int[] {
      nearest,
      Ids.best(Ids.without(overflow.places(), nearest), place -> overflow.toParent(place, parent))
    };
  }
}
