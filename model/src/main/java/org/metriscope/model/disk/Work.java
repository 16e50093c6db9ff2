package org.metriscope.model.disk;

import java.util.List;

/**
 * What a search has done besides evaluating distances. A comparison is one stored value or
 * coordinate tested.
 */
public record Work(int sequentialPages, int randomPages, long comparisons) {
  public static Work of(List<Disk.Read> reads, long comparisons) {
    int sequential = 0;
    for (Disk.Read read : reads) {
      sequential += read.isSequential() ? 1 : 0;
    }
    return new Work(sequential, reads.size() - sequential, comparisons);
  }

  public int pages() {
    return sequentialPages + randomPages;
  }
}
