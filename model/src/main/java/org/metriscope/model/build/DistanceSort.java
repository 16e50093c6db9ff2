package org.metriscope.model.build;

import java.util.Arrays;

/**
 * Sorts objects by their distances, keeping tied ones in order. Distances are spread smoothly, so a
 * bucket sort takes about linear time.
 */
public final class DistanceSort {
  private static final int MOST_FOR_INSERTION = 24;

  private DistanceSort() {}

  /** Sorts both arrays in place. */
  public static void sort(int[] objects, double[] distances) {
    sort(objects, distances, 0, objects.length);
  }

  private static void sort(int[] objects, double[] distances, int from, int to) {
    if (to - from <= MOST_FOR_INSERTION) {
      insertionSort(objects, distances, from, to);
      return;
    }
    double least = distances[from];
    double most = least;
    for (int i = from; i < to; i++) {
      least = distances[i] < least ? distances[i] : least;
      most = distances[i] > most ? distances[i] : most;
    }
    if (least == most) {
      return;
    }
    if (Double.isInfinite(most - least)) {
      insertionSort(objects, distances, from, to);
      return;
    }
    int start = from;
    for (int end : distribute(objects, distances, from, to, least, most)) {
      if (end - start > 1) {
        sort(objects, distances, start, end);
      }
      start = end;
    }
  }

  /** Deals the range into buckets of equal width, and returns where each ends. */
  private static int[] distribute(
      int[] objects, double[] distances, int from, int to, double least, double most) {
    int[] unsorted = Arrays.copyOfRange(objects, from, to);
    double[] theirs = Arrays.copyOfRange(distances, from, to);
    int[] bucket = new int[to - from];
    int[] next = new int[to - from + 1];
    for (int i = 0; i < bucket.length; i++) {
      bucket[i] = (int) ((theirs[i] - least) / (most - least) * (bucket.length - 1));
      next[bucket[i] + 1]++;
    }
    next[0] = from;
    for (int i = 1; i < next.length; i++) {
      next[i] += next[i - 1];
    }
    for (int i = 0; i < bucket.length; i++) {
      int place = next[bucket[i]]++;
      objects[place] = unsorted[i];
      distances[place] = theirs[i];
    }
    return next;
  }

  private static void insertionSort(int[] objects, double[] distances, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int object = objects[i];
      double distance = distances[i];
      int place = i;
      for (; place > from && distances[place - 1] > distance; place--) {
        objects[place] = objects[place - 1];
        distances[place] = distances[place - 1];
      }
      objects[place] = object;
      distances[place] = distance;
    }
  }
}
