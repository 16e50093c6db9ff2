package org.metriscope.model.space;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Distances between words, each given as its letters. */
public final class Spelling {
  private Spelling() {}

  /** Levenshtein's distance: the fewest insertions, deletions and replacements. */
  public static double edit(int[] a, int[] b) {
    int[] row = IntStream.rangeClosed(0, b.length).toArray();
    for (int i = 1; i <= a.length; i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length; j++) {
        int replaced = diagonal + (a[i - 1] == b[j - 1] ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length];
  }

  /** The places at which two words differ. Past the end of the shorter, every place does. */
  public static double hamming(int[] a, int[] b) {
    int differences = Math.abs(a.length - b.length);
    for (int i = 0; i < Math.min(a.length, b.length); i++) {
      differences += a[i] == b[i] ? 0 : 1;
    }
    return differences;
  }

  /**
   * The set of pairs of neighbouring letters, ascending. A word of one letter has just that letter.
   */
  public static long[] bigrams(int[] word) {
    return IntStream.range(0, word.length == 1 ? 1 : word.length - 1)
        .mapToLong(i -> ((long) word[i] << 32) | (i + 1 < word.length ? word[i + 1] : 0))
        .sorted()
        .distinct()
        .toArray();
  }

  /** The share of two ascending sets' union that is not in both. */
  public static double jaccard(long[] a, long[] b) {
    long shared = Arrays.stream(a).filter(bigram -> Arrays.binarySearch(b, bigram) >= 0).count();
    long union = (long) a.length + b.length - shared;
    return union == 0 ? 0 : (double) (union - shared) / (double) union;
  }
}
