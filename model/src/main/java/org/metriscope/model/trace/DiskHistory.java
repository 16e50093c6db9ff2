package org.metriscope.model.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.metriscope.model.disk.Disk;
import org.metriscope.model.disk.Work;
import org.metriscope.model.search.Step;

/** The pages that a search had read, and the comparisons that it had made, by each position. */
public final class DiskHistory {
  private final List<Disk.Read> reads = new ArrayList<>();

  /** By position, the totals so far. */
  private final TreeMap<Integer, Work> totals = new TreeMap<>(Map.of(0, new Work(0, 0, 0)));

  void add(Step.Charged charge, int position) {
    Work before = totals.lastEntry().getValue();
    Work more = Work.of(charge.reads(), 0);
    reads.addAll(charge.reads());
    totals.put(
        position,
        new Work(
            before.sequentialPages() + more.sequentialPages(),
            before.randomPages() + more.randomPages(),
            charge.comparisons()));
  }

  public Work work(int position) {
    return totals.floorEntry(Math.max(0, position)).getValue();
  }

  /** The reads so far, in order. */
  public List<Disk.Read> reads(int position) {
    return Collections.unmodifiableList(reads.subList(0, work(position).pages()));
  }
}
