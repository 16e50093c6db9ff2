package org.metriscope.model.trace;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Things that come and go, such as the branches in a queue. Counting those present at a position,
 * and finding the first few, takes about as long in a long trace as in a short one.
 */
final class Stays<T> {
  /** A thing is present from one position until before another. */
  record Stay<T>(T thing, int from, int until) {
    boolean covers(int position) {
      return from <= position && position < until;
    }
  }

  private static final int BLOCK = 256;

  private final List<Stay<T>> stays;
  private final int[] arrivals;
  private final int[] departures;

  /**
   * By block of stays: its first arrival and last departure, so that most blocks can be skipped.
   */
  private final int[] earliest;

  private final int[] latest;

  /** The stays come in the order in which their things are to be listed. */
  Stays(List<Stay<T>> stays) {
    this.stays = stays;
    arrivals = new int[stays.size()];
    departures = new int[stays.size()];
    earliest = new int[stays.size() / BLOCK + 1];
    latest = new int[earliest.length];
    Arrays.fill(earliest, Trace.NEVER);
    for (int i = 0; i < stays.size(); i++) {
      arrivals[i] = stays.get(i).from();
      departures[i] = Math.max(arrivals[i], stays.get(i).until());
      earliest[i / BLOCK] = Math.min(earliest[i / BLOCK], arrivals[i]);
      latest[i / BLOCK] = Math.max(latest[i / BLOCK], departures[i]);
    }
    Arrays.sort(arrivals);
    Arrays.sort(departures);
  }

  /** Those present. The list is filled only as far as it is read. */
  List<T> at(int position) {
    int size =
        Positions.countUpTo(position, arrivals.length, i -> arrivals[i])
            - Positions.countUpTo(position, departures.length, i -> departures[i]);
    return new AbstractList<>() {
      private final List<T> found = new ArrayList<>();
      private int next;

      @Override
      public int size() {
        return size;
      }

      @Override
      public T get(int place) {
        while (found.size() <= Objects.checkIndex(place, size)) {
          next = firstCovering(position, next);
          found.add(stays.get(next++).thing());
        }
        return found.get(place);
      }
    };
  }

  private int firstCovering(int position, int from) {
    int i = from;
    while (true) {
      if (position < earliest[i / BLOCK] || position >= latest[i / BLOCK]) {
        i = (i / BLOCK + 1) * BLOCK;
      } else if (stays.get(i).covers(position)) {
        return i;
      } else {
        i++;
      }
    }
  }
}
