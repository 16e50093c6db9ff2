package org.metriscope.bench.search;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.metriscope.model.space.Minkowski;

/**
 * A contender's mean distances for each kind of query, and how many of its answers were not the
 * scan's.
 */
record Counts(double nearest, double inRange, long build, int wrong) {
  /** {@code scans} holds each query's distances, ascending. */
  static Counts of(String name, Workload workload, List<double[]> scans) {
    AtomicLong distances = new AtomicLong();
    Counts counted =
        count(
            Contender.named(name, workload, distances::incrementAndGet),
            distances,
            workload,
            scans);
    // With no counter in its metric, a library may take another path. That is the one timed.
    int wrongUncounted =
        count(Contender.named(name, workload, null), distances, workload, scans).wrong;
    return new Counts(
        counted.nearest, counted.inRange, counted.build, Math.max(counted.wrong, wrongUncounted));
  }

  private static <A> Counts count(
      Contender<A> contender, AtomicLong distances, Workload workload, List<double[]> scans) {
    contender.build();
    long build = distances.getAndSet(0);
    long nearest = 0;
    long inRange = 0;
    int wrong = 0;
    for (int i = 0; i < Workload.QUERIES; i++) {
      double[] query = workload.queries().get(i);
      double[] scan = scans.get(i);
      wrong +=
          isRight(
                  contender.points(contender.nearest(query, Workload.K)),
                  Arrays.copyOf(scan, Workload.K),
                  query,
                  workload)
              ? 0
              : 1;
      nearest += distances.getAndSet(0);
      wrong +=
          isRight(
                  contender.points(contender.inRange(query, workload.radius())),
                  Arrays.stream(scan)
                      .takeWhile(distance -> distance <= workload.radius())
                      .toArray(),
                  query,
                  workload)
              ? 0
              : 1;
      inRange += distances.getAndSet(0);
    }
    return new Counts(
        (double) nearest / Workload.QUERIES, (double) inRange / Workload.QUERIES, build, wrong);
  }

  private static boolean isRight(int[] found, double[] wanted, double[] query, Workload workload) {
    return Arrays.equals(
        wanted,
        Arrays.stream(found)
            .distinct()
            .mapToDouble(point -> Minkowski.L2.distance(query, workload.points().get(point)))
            .sorted()
            .toArray());
  }
}
