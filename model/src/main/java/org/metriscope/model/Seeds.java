package org.metriscope.model;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;

/** Random numbers that are the same on every machine. */
public final class Seeds {
  private Seeds() {}

  /** The seed is scrambled first, because Random starts almost alike for seeds 1, 2 and 3. */
  public static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  /** Up to {@code size} of the given numbers, drawn without replacement. */
  public static int[] sample(int[] population, int size, Random random) {
    int[] pool = population.clone();
    int drawn = Math.min(size, pool.length);
    for (int i = 0; i < drawn; i++) {
      int pick = i + random.nextInt(pool.length - i);
      int kept = pool[pick];
      pool[pick] = pool[i];
      pool[i] = kept;
    }
    return Arrays.copyOf(pool, drawn);
  }
}
