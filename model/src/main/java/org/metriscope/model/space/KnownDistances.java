package org.metriscope.model.space;

import java.util.Arrays;

/**
 * The distances that one query has measured, by object. Making a table of all objects would cost
 * more than most queries do, so each thread keeps one and wipes only what was written.
 */
final class KnownDistances {
  private static final ThreadLocal<KnownDistances> KEPT =
      ThreadLocal.withInitial(KnownDistances::new);

  /** A bit for each object. It is small enough to stay in the processor's cache. */
  private long[] isKnown = {};

  /** Meaningless where not known. */
  private double[] distances = {};

  private int[] written = new int[64];
  private int size;
  private boolean isLent;

  private KnownDistances() {}

  static KnownDistances borrow() {
    KnownDistances kept = KEPT.get();
    KnownDistances free = kept.isLent ? new KnownDistances() : kept;
    free.isLent = true;
    return free;
  }

  void giveBack() {
    while (size > 0) {
      isKnown[written[--size] >>> 6] = 0;
    }
    isLent = false;
  }

  boolean has(int object) {
    int word = object >>> 6;
    return word < isKnown.length && (isKnown[word] & (1L << object)) != 0;
  }

  double get(int object) {
    return has(object) ? distances[object] : Double.NaN;
  }

  void put(int object, double distance) {
    if (object >= distances.length || size == written.length) {
      makeRoom(object);
    }
    isKnown[object >>> 6] |= 1L << object;
    distances[object] = distance;
    written[size++] = object;
  }

  private void makeRoom(int object) {
    int length = distances.length;
    if (object >= length) {
      distances = Arrays.copyOf(distances, Math.max(object + 1, length + length / 2));
      isKnown = Arrays.copyOf(isKnown, (distances.length >>> 6) + 1);
    }
    if (size == written.length) {
      written = Arrays.copyOf(written, 2 * size);
    }
  }

  int size() {
    return size;
  }
}
