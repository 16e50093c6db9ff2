package org.metriscope.app.window;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;
import org.metriscope.model.Decimals;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Generated;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.search.Query;
import org.metriscope.model.space.Distances;

/** Good scenarios to start from. */
final class Starts {
  private static final int SAMPLE = 200;

  private static final Scenario FIRST = Examples.load(Examples.names().get(0)).scenario();

  private Starts() {}

  /** The example that the window opens on. */
  static Scenario first() {
    return FIRST;
  }

  /** A query stays put while one generator replaces another, since all fill the unit square. */
  static Scenario on(Generated data, Scenario before) {
    return before.data() instanceof Generated
        ? before
            .withData(data)
            .withTarget(before.at() instanceof Target.Row ? first().at() : before.at())
        : before
            .withData(data)
            .withQuery(first().query().withKind(before.query().kind()).withK(before.query().k()))
            .withTarget(first().at());
  }

  /** Limits and the range were in the old data's units, so they start afresh. */
  static Scenario on(Dataset<?> data, Scenario before) {
    if (data.size() == 0) {
      return before.withData(data).withTarget(null);
    }
    Target at = target(data);
    Distances fromQuery = data.space(before.metric()).uncountedFrom(at.valueIn(data));
    double[] distances = sample(data).mapToDouble(fromQuery::to).sorted().toArray();
    double range =
        Double.parseDouble(Decimals.significant(distances[Math.min(distances.length - 1, 5)], 2));
    return before
        .withData(data)
        .withTarget(at)
        .withQuery(Query.of(before.query().kind(), before.query().k()).withRange(range));
  }

  /** The median of each coordinate, which lies among the points even if some are far out. */
  static Target target(Dataset<?> data) {
    Vectors vectors = (Vectors) data.domain();
    return new Target.Value(
        IntStream.range(0, vectors.dimension())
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
