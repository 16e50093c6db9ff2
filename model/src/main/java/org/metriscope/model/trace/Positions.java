package org.metriscope.model.trace;

import java.util.function.IntUnaryOperator;

/** Binary search among positions in ascending order. */
final class Positions {
  private Positions() {}

  /** How many of the first {@code size} are at most the given one. */
  static int countUpTo(int position, int size, IntUnaryOperator positionAt) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (positionAt.applyAsInt(middle) <= position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
