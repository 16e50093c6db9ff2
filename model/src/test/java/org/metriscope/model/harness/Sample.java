package org.metriscope.model.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.metriscope.model.build.Structure;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.space.Distances;
import org.metriscope.model.space.Metric;
import org.metriscope.model.space.Space;

/** Points under a metric, with the plain answers that every structure is held to. */
record Sample(List<double[]> points, String metric) {
  static Sample of(String metric, double[]... points) {
    return new Sample(List.of(points), metric);
  }

  static Sample onLine(double... places) {
    return new Sample(Arrays.stream(places).mapToObj(x -> new double[] {x}).toList(), "l2");
  }

  static double[] at(double... coordinates) {
    return coordinates;
  }

  private Vectors domain() {
    return Vectors.ofDimension(points.isEmpty() ? 1 : points.get(0).length);
  }

  Metric<double[]> distance() {
    return domain().measure(metric).metric();
  }

  /** The points under some metric, which may be this sample's own with a counter around it. */
  Space<double[]> space(Metric<double[]> used) {
    return new Space<>(
        points,
        used,
        text -> Pattern.compile(",").splitAsStream(text).mapToDouble(Double::parseDouble).toArray(),
        row -> row - 1);
  }

  Built build(Lane lane) {
    return Built.of(lane, space(distance()), 1);
  }

  static String text(double... point) {
    return Vectors.ofDimension(point.length).format(point);
  }

  Distances from(double[] query) {
    return space(distance()).uncountedFrom(text(query));
  }

  /** The answer by sorting everything. It shares no code with the searches. */
  List<Neighbour> expected(Query query, double[] at) {
    Distances distances = from(at);
    Comparator<Neighbour> byDistance = Comparator.comparingDouble(Neighbour::distance);
    boolean range = query.kind() == Query.Kind.RANGE;
    return IntStream.range(0, points.size())
        .mapToObj(object -> new Neighbour(object, distances.to(object)))
        .filter(
            found ->
                found.distance() >= query.minDistance() && found.distance() <= query.maxDistance())
        .filter(found -> !range || found.distance() <= query.range())
        .sorted(query.seeksFarthest() ? byDistance.reversed() : byDistance)
        .limit(range ? Long.MAX_VALUE : query.k())
        .toList();
  }

  /** FastMap is exact only where it filters and refines a Euclidean space. */
  boolean isAnsweredExactlyBy(Lane lane) {
    return !lane.structure().is(Structure.Trait.INEXACT)
        || (metric.equals("l2") && "on".equals(lane.settings().values().get("refine")));
  }

  /**
   * Checks a query in every order. An inexact answer may lack objects, but must be true of those
   * that it has.
   */
  void verify(Lane lane, Built built, Query query, double[] at) {
    List<Neighbour> expected = expected(query, at);
    for (Order order : Order.values()) {
      List<Neighbour> found = built.search(order, query, text(at)).neighbours();
      if (isAnsweredExactlyBy(lane)) {
        assertThat(found).as("%s, %s", order, query).isEqualTo(expected);
      } else {
        assertThat(found)
            .doesNotHaveDuplicates()
            .hasSizeLessThanOrEqualTo(expected.size())
            .allMatch(
                near ->
                    near.distance() == from(at).to(near.object()) && query.allows(near.distance()));
      }
    }
  }

  @Override
  public String toString() {
    return metric + points.stream().limit(200).map(Arrays::toString).toList();
  }
}
