package org.metriscope.model.disk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The pages that one query reads. A read is sequential if it is of the page just after the last one
 * read, and else takes a seek. A page that was read stays in memory for the rest of the query.
 */
public final class Disk {
  /** A file, by what it holds. */
  public record File(String name, int pages) {}

  /** One page read. Files and pages count from 0. */
  public record Read(int file, int page, boolean isSequential) {}

  /** By file. */
  private final List<BitSet> inMemory = new ArrayList<>();

  private final List<Read> reads = new ArrayList<>();
  private long head = -2;

  public void read(int file, int page) {
    long address = ((long) file << 32) + page;
    while (inMemory.size() <= file) {
      inMemory.add(new BitSet());
    }
    if (!inMemory.get(file).get(page)) {
      inMemory.get(file).set(page);
      reads.add(new Read(file, page, address == head + 1));
      head = address;
    }
  }

  /** Reads from one page to another, both included. */
  public void read(int file, int first, int last) {
    IntStream.rangeClosed(first, last).forEach(page -> read(file, page));
  }

  public int count() {
    return reads.size();
  }

  public List<Read> reads() {
    return Collections.unmodifiableList(reads);
  }

  /** The pages that so many items fill. */
  public static int pagesFor(int items, int perPage) {
    return (items + perPage - 1) / perPage;
  }
}
