package org.metriscope.bench.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One library's index on a workload's points. {@code A} is the library's own kind of answer. */
interface Contender<A> {
  void build();

  A nearest(double[] query, int k);

  A inRange(double[] query, double radius);

  /** The numbers of the points in an answer. */
  int[] points(A answer);

  /**
   * The contender with a name such as "elki vp" or "ours vp best-first".
   *
   * @param counter told of every distance; null for timing
   */
  static Contender<?> named(String name, Workload workload, @Nullable Runnable counter) {
    List<String> words = List.of(name.split(" ", -1));
    return switch (words.get(0)) {
      case "ours" -> new Ours(words.get(1), words.get(2), workload, counter);
      case "elki" -> new Elki(words.get(1), words.contains("best-first"), workload, counter);
      default -> new Jvptree(workload, counter);
    };
  }
}
