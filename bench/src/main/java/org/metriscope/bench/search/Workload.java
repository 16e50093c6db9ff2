package org.metriscope.bench.search;

import java.util.List;
import java.util.Locale;
import org.metriscope.model.data.Generated;
import org.metriscope.model.space.Minkowski;

/** Points, queries drawn like them, and the linear scan's answers. */
record Workload(List<double[]> points, List<double[]> queries, double radius) {
  static final int SIZE = 50_000;
  static final int QUERIES = 200;
  static final int K = 10;
  static final List<String> NAMES = List.of("uniform-2", "clusters-2", "uniform-10", "clusters-10");

  /** The range is the median distance to the k-th neighbour, so both queries find about as much. */
  static Workload named(String name) {
    int dash = name.indexOf('-');
    List<double[]> all =
        new Generated(
                Generated.Shape.valueOf(name.substring(0, dash).toUpperCase(Locale.ROOT)),
                SIZE + QUERIES,
                Integer.parseInt(name.substring(dash + 1)),
                1)
            .load()
            .values();
    Workload unranged = new Workload(all.subList(0, SIZE), all.subList(SIZE, SIZE + QUERIES), 0);
    double[] reaches =
        unranged.queries.stream()
            .limit(21)
            .mapToDouble(query -> unranged.scan(query)[K - 1])
            .sorted()
            .toArray();
    // Just off an object's own distance, where libraries may round differently.
    return new Workload(unranged.points, unranged.queries, reaches[reaches.length / 2] * 1.000001);
  }

  /** Every distance from a query, ascending. */
  double[] scan(double[] query) {
    return points.stream()
        .mapToDouble(point -> Minkowski.L2.distance(query, point))
        .sorted()
        .toArray();
  }
}
