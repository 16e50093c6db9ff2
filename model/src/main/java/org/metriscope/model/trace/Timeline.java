package org.metriscope.model.trace;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Several traces on one clock, aligned by the distances spent. At each tick, those whose next step
 * is cheapest advance and the others wait, so the cheaper search is seen to end first.
 */
public final class Timeline {
  /** By lane, then by tick. */
  private final int[][] positions;

  private final List<? extends Progress> lanes;
  private final int lastTick;

  public Timeline(List<? extends Progress> lanes) {
    this.lanes = List.copyOf(lanes);
    int most = lanes.stream().mapToInt(Progress::length).sum();
    positions = new int[lanes.size()][most + 1];
    int tick = 0;
    for (long cheapest = cheapestNext(0);
        cheapest != Long.MAX_VALUE;
        cheapest = cheapestNext(++tick)) {
      for (int lane = 0; lane < lanes.size(); lane++) {
        positions[lane][tick + 1] =
            positions[lane][tick] + (spentNext(lane, tick) == cheapest ? 1 : 0);
      }
    }
    lastTick = tick;
  }

  private long cheapestNext(int tick) {
    long cheapest = Long.MAX_VALUE;
    for (int lane = 0; lane < lanes.size(); lane++) {
      cheapest = Math.min(cheapest, spentNext(lane, tick));
    }
    return cheapest;
  }

  private long spentNext(int lane, int tick) {
    int position = positions[lane][tick];
    return position == lanes.get(lane).length()
        ? Long.MAX_VALUE
        : lanes.get(lane).spent(position + 1);
  }

  public int lastTick() {
    return lastTick;
  }

  public int position(int lane, int tick) {
    return positions[lane][tick];
  }

  /** Whether a lane takes a step to reach this tick. */
  public boolean advances(int lane, int tick) {
    return tick > 0 && positions[lane][tick] > positions[lane][tick - 1];
  }

  /** The most that any lane has spent by a tick. */
  public long spent(int tick) {
    return IntStream.range(0, lanes.size())
        .mapToLong(lane -> lanes.get(lane).spent(positions[lane][tick]))
        .max()
        .orElse(0);
  }

  /** The tick at which a lane reaches a position. */
  public int tickOf(int lane, int position) {
    return Positions.countUpTo(position - 1, lastTick, tick -> positions[lane][tick]);
  }
}
