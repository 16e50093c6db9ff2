package org.metriscope.model.structure.mtree;

import java.util.List;
import org.metriscope.model.build.Ids;

/**
 * Finds the pair of routing objects whose balls are smallest. However the entries are shared, one
 * ball must reach the pair's outlier: the entry that is farthest from both. A few outliers rule out
 * most pairs, so each is remembered.
 */
final class PairSearch {
  /** What is to be least. */
  enum Cost {
    LARGER_RADIUS,
    SUM_OF_RADII
  }

  private final Overflow overflow;
  private final Partition partition;
  private final Cost cost;

  /**
   * By place: a bit for each remembered outlier that a ball here cannot reach at less than the
   * least cost. Outliers 64 places apart share a bit, and the later takes it over.
   */
  private final long[] outOfReach;

  private int[] best = {};
  private double least = Double.POSITIVE_INFINITY;

  PairSearch(Overflow overflow, Partition partition, Cost cost) {
    this.overflow = overflow;
    this.partition = partition;
    this.cost = cost;
    this.outOfReach = new long[overflow.size()];
  }

  /** The best two candidates, or if one entry is kept, that and its best partner. */
  int[] among(int[] kept, int[] candidates) {
    overflow.measureFrom(Ids.plus(kept, candidates));
    for (int first : kept.length > 0 ? kept : candidates) {
      for (int second : candidates) {
        if ((outOfReach[first] & outOfReach[second]) == 0 && (kept.length > 0 || first < second)) {
          consider(first, second);
        }
      }
    }
    return best;
  }

  private void consider(int first, int second) {
    double[] fromFirst = overflow.known(first);
    double[] fromSecond = overflow.known(second);
    double[] radii = overflow.radii();
    int outlier = 0;
    double reach = 0;
    for (int place = 0; place < radii.length; place++) {
      double needed = Math.min(fromFirst[place], fromSecond[place]) + radii[place];
      if (needed > reach) {
        reach = needed;
        outlier = place;
      }
    }
    double spent = reach < least ? costOf(first, second, reach) : reach;
    if (spent < least) {
      least = spent;
      best = new int[] {first, second};
    }
    remember(outlier);
  }

  private double costOf(int first, int second, double reach) {
    if (cost == Cost.LARGER_RADIUS && partition == Partition.HYPERPLANE) {
      // Each entry goes to the nearer, so no ball reaches beyond the outlier.
      return reach;
    }
    List<Half> halves = partition.share(overflow, first, second);
    double one = halves.get(0).radius(overflow);
    double other = halves.get(1).radius(overflow);
    return cost == Cost.LARGER_RADIUS ? Math.max(one, other) : one + other;
  }

  private void remember(int outlier) {
    long bit = 1L << (outlier % Long.SIZE);
    double[] distances = overflow.known(outlier);
    double radius = overflow.radii()[outlier];
    for (int place = 0; place < outOfReach.length; place++) {
      outOfReach[place] =
          (outOfReach[place] & ~bit) | (distances[place] + radius >= least ? bit : 0);
    }
  }
}
