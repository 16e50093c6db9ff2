package org.metriscope.model.trace;

/**
 * Work that can be stepped through. Position 0 is before the first step, and position i is just
 * after step i.
 */
public interface Progress {
  /** The last position. */
  int length();

  /** The distances evaluated up to a position. */
  long spent(int position);

  default long total() {
    return spent(length());
  }
}
