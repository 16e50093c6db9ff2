package org.metriscope.app.window;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.stream.IntStream;
import org.metriscope.model.Decimals;
import org.metriscope.model.data.DataKind;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Generated;
import org.metriscope.model.data.MetricOption;
import org.metriscope.model.data.Places;
import org.metriscope.model.data.Source;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.scenario.Projection;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.search.Query;

/** Good scenarios to start from. */
final class Starts {
  private static final int SAMPLE = 200;
  private static final Scenario FIRST = Examples.load(Examples.names().get(0)).scenario();

  private Starts() {}

  /** The example that the window opens on. */
  static Scenario first() {
    return FIRST;
  }

  /**
   * A query stays put while one generator replaces another of the same dimension, since all fill
   * the unit cube.
   */
  static Scenario on(Generated data, Scenario before) {
    if (before.data() instanceof Generated old
        && old.dimension() == data.dimension()
        && !(before.at() instanceof Target.Row)) {
      return before.withData(data);
    }
    return fresh(before, data, DataKind.POINTS)
        .withQuery(first().query().withKind(before.query().kind()).withK(before.query().k()))
        .withTarget(
            new Target.Value(String.join(",", Collections.nCopies(data.dimension(), "0.55"))));
  }

  /** Limits and the range were in the old data's units, so they start afresh. */
  static Scenario on(Dataset<?> data, Scenario before) {
    Scenario scenario = fresh(before, data, data.domain().kind());
    if (data.size() == 0) {
      return scenario.withTarget(null);
    }
    Target at = target(data);
    double[] distances =
        sample(data)
            .mapToDouble(data.space(scenario.metric()).uncountedFrom(at.valueIn(data))::to)
            .sorted()
            .toArray();
    double range =
        Double.parseDouble(Decimals.significant(distances[Math.min(distances.length - 1, 5)], 2));
    return scenario
        .withTarget(at)
        .withQuery(Query.of(before.query().kind(), before.query().k()).withRange(range));
  }

  /** The metric carries over if it is a true one that fits any data of this kind. */
  private static Scenario fresh(Scenario before, Source data, DataKind kind) {
    boolean fits =
        kind.option(before.metric())
            .filter(
                option -> option.axioms() == MetricOption.Axioms.HOLD && !option.id().contains(","))
            .isPresent();
    return before
        .withData(data)
        .withMetric(fits ? before.metric() : kind.metrics().get(0).id())
        .withProjection(Projection.AUTO);
  }

  /**
   * For a plane or a map, the median of each coordinate, which lies among the points even if some
   * are far out. Else the middle row.
   */
  static Target target(Dataset<?> data) {
    int dimension =
        data.domain() instanceof Vectors vectors
            ? vectors.dimension()
            : data.domain() instanceof Places ? 2 : Integer.MAX_VALUE;
    if (dimension > 2) {
      return new Target.Row(data.size() == 0 ? 1 : data.row(data.size() / 2));
    }
    return new Target.Value(
        IntStream.range(0, dimension)
            .mapToObj(
                axis -> {
                  double[] values =
                      sample(data)
                          .mapToDouble(object -> ((double[]) data.values().get(object))[axis])
                          .sorted()
                          .toArray();
                  return values.length == 0
                      ? "0.5"
                      : Decimals.significant(values[values.length / 2], 6);
                })
            .collect(joining(",")));
  }

  private static IntStream sample(Dataset<?> data) {
    return IntStream.iterate(
        0, object -> object < data.size(), object -> object + Math.max(1, data.size() / SAMPLE));
  }
}
