package org.metriscope.model.structure.mtree;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.metriscope.model.Choice;
import org.metriscope.model.Seeds;
import org.metriscope.model.build.Ids;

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
          best(
              kept,
              Seeds.sample(others, Math.max(SMALLEST_SAMPLE, overflow.size() / 10), random),
              overflow,
              partition,
              Math::max);
      case M_LB_DIST -> nearestAndFarthest(kept, overflow);
      case M_RAD -> best(kept, others, overflow, partition, Double::sum);
      case MM_RAD -> best(kept, others, overflow, partition, Math::max);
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

  private static int[] best(
      int[] kept,
      int[] candidates,
      Overflow overflow,
      Partition partition,
      DoubleBinaryOperator costOfRadii) {
    overflow.measureFrom(Ids.plus(kept, candidates));
    int[] best = {};
    double least = Double.POSITIVE_INFINITY;
    int outlier = 0;
    for (int first : kept.length > 0 ? kept : candidates) {
      for (int second : candidates) {
        if (kept.length == 0 && first >= second) {
          continue;
        }
        int beyond = beyond(least, overflow, first, second, outlier);
        if (beyond >= 0) {
          outlier = beyond;
          continue;
        }
        List<Half> halves = partition.share(overflow, first, second);
        double cost =
            costOfRadii.applyAsDouble(
                halves.get(0).radius(overflow), halves.get(1).radius(overflow));
        if (cost < least) {
          least = cost;
          best = new int[] {first, second};
        }
      }
    }
    return best;
  }

  /**
   * An entry that reaches this far from both, or -1. If there is one, a ball reaches as far too,
   * however they are shared. The suspect, which ruled out an earlier pair, is tried first.
   */
  private static int beyond(double radius, Overflow overflow, int first, int second, int suspect) {
    double[] fromFirst = overflow.known(first);
    double[] fromSecond = overflow.known(second);
    double[] radii = overflow.radii();
    if (Math.min(fromFirst[suspect], fromSecond[suspect]) + radii[suspect] >= radius) {
      return suspect;
    }
    for (int place = 0; place < radii.length; place++) {
      if (Math.min(fromFirst[place], fromSecond[place]) + radii[place] >= radius) {
        return place;
      }
    }
    return -1;
  }
}
