package org.metriscope.model.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.metriscope.model.disk.Disk;
import org.metriscope.model.disk.Work;
import org.metriscope.model.search.Step;

/** The pages that a search had read, and the comparisons that it had made, by each position. */
public final class DiskHistory {
  private record Total(int position, int sequential, int pages, long comparisons) {}

  private final List<Disk.Read> reads = new ArrayList<>();
  private final List<Total> totals = new ArrayList<>(List.of(new Total(0, 0, 0, 0)));

  void add(Step.Charged charge, int position) {
    Total before = totals.get(totals.size() - 1);
    int sequential = before.sequential;
    if (!charge.reads().isEmpty()) {
      reads.addAll(charge.reads());
      sequential += Work.of(charge.reads(), 0).sequentialPages();
    }
    if (before.position == position) {
      totals.remove(totals.size() - 1);
    }
    totals.add(new Total(position, sequential, reads.size(), charge.comparisons()));
  }

  public Work work(int position) {
    Total total =
        totals.get(
            Positions.countUpTo(Math.max(0, position), totals.size(), i -> totals.get(i).position)
                - 1);
    return new Work(total.sequential, total.pages - total.sequential, total.comparisons);
  }

  /** The reads so far, in order. */
  public List<Disk.Read> reads(int position) {
    return Collections.unmodifiableList(reads.subList(0, work(position).pages()));
  }
}
