package org.metriscope.model.space;

import java.util.Arrays;

/**
 * The distances that one query has measured, by object. Making a table of all objects would cost
 * more than most queries do, so each thread keeps one and wipes only what was written.
 */
final class KnownDistances {
  private static final ThreadLocal<KnownDistances> KEPT =
      ThreadLocal.withInitial(KnownDistances::new);

  /** NaN where not known. */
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
      distances[written[--size]] = Double.NaN;
    }
    isLent = false;
  }

  double get(int object) {
    return object >= 0 && object < distances.length ? distances[object] : Double.NaN;
  }

  void put(int object, double distance) {
    if (object >= distances.length || size == written.length) {
      makeRoom(object);
    }
    distances[object] = distance;
    written[size++] = object;
  }

  private void makeRoom(int object) {
    int length = distances.length;
    if (object >= length) {
      distances = Arrays.copyOf(distances, Math.max(object + 1, length + length / 2));
      Arrays.fill(distances, length, distances.length, Double.NaN);
    }
    if (size == written.length) {
      written = Arrays.copyOf(written, 2 * size);
    }
  }

  int size() {
    return size;
  }
}
