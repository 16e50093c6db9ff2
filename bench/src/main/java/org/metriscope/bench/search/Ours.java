package org.metriscope.bench.search;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.build.Settings;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;
import org.metriscope.model.space.Distances;
import org.metriscope.model.space.Metric;
import org.metriscope.model.space.Minkowski;
import org.metriscope.model.space.Space;
import org.metriscope.model.trace.Trace;

/** A structure of the catalogue, with the parameters that match ELKI's. */
final class Ours implements Contender<Search.Result> {
  private static final Map<String, Map<String, String>> SETTINGS =
      Map.of(
          "vp",
          Map.of("leaf", "1"),
          "gnat",
          Map.of("arity", "10"),
          "mtree",
          Map.of("capacity", "40"),
          "laesa",
          Map.of("pivots", "16"));

  private final Lane lane;
  private final Space<double[]> space;
  private @Nullable Built built;

  Ours(String structure, String order, Workload workload, @Nullable Runnable counter) {
    lane =
        Lane.of(structure, Order.valueOf(order.toUpperCase(Locale.ROOT).replace('-', '_')))
            .withSettings(new Settings(SETTINGS.getOrDefault(structure, Map.of())));
    Metric<double[]> metric =
        counter == null
            ? Minkowski.L2
            : (a, b) -> {
              counter.run();
              return Minkowski.L2.distance(a, b);
            };
    space =
        new Space<>(
            List.copyOf(workload.points()),
            metric,
            Vectors.ofDimension(workload.points().get(0).length)::parse,
            row -> row - 1);
  }

  @Override
  public void build() {
    built = Built.of(lane, space, 1);
  }

  @Override
  public Search.Result nearest(double[] query, int k) {
    return search(query, Query.nearest(k));
  }

  @Override
  public Search.Result inRange(double[] query, double radius) {
    return search(query, Query.inRange(radius));
  }

  private Search.Result search(double[] at, Query query) {
    return Search.run(requireNonNull(built).index(), lane.order(), query, from(at), null);
  }

  Trace trace(double[] at, int k) {
    return Trace.record(
        requireNonNull(built).index(), built.hierarchy(), lane.order(), Query.nearest(k), from(at));
  }

  @SuppressWarnings("unchecked") // It was built on the space of points.
  private Distances from(double[] at) {
    return ((Space<double[]>) requireNonNull(built).space()).from(at);
  }

  /** With the tables that give the state at any step, which the window needs. */
  Object traceWithStates(double[] at, int k) {
    return trace(at, k).objects();
  }

  @Override
  public int[] points(Search.Result answer) {
    return answer.neighbours().stream().mapToInt(Neighbour::object).toArray();
  }
}
