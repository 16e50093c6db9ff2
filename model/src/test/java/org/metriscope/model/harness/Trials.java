package org.metriscope.model.harness;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.metriscope.model.Seeds;
import org.metriscope.model.build.Pages;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Settings;
import org.metriscope.model.build.Structure;
import org.metriscope.model.data.Generated;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.structure.Catalogue;

/** Random trials for the whole catalogue: a new structure is covered as soon as it is listed. */
final class Trials {
  /** A structure with random settings, on random data, with a random query. */
  record Trial(Lane lane, Sample sample, Query query, List<Double> place) {
    double[] at() {
      return place.stream().mapToDouble(x -> x).toArray();
    }

    Built build() {
      return sample.build(lane);
    }

    String value() {
      return Sample.text(at());
    }

    @Override
    public String toString() {
      return lane.structure().id()
          + lane.settings()
          + " "
          + query
          + " at "
          + place
          + " on "
          + sample;
    }
  }

  private static final List<String> METRICS = List.of("l1", "l2", "linf", "lp:3", "lp:1.5");
  private static final double[] SCALES = {1, 1, 1, 1e-9, 1e9};

  private Trials() {}

  /** One trial for each structure. */
  static List<Trial> forEachStructure(long seed) {
    Random random = Seeds.random(seed);
    return Catalogue.all().stream().map(structure -> trial(structure, random)).toList();
  }

  static List<Trial> forEachExactStructure(long seed) {
    return forEachStructure(seed).stream()
        .filter(trial -> trial.sample().isAnsweredExactlyBy(trial.lane()))
        .toList();
  }

  private static Trial trial(Structure structure, Random random) {
    int dimension = 1 + random.nextInt(4);
    int size = random.nextInt(4) == 0 ? random.nextInt(6) : random.nextInt(90);
    double scale = SCALES[random.nextInt(SCALES.length)];
    double offset = random.nextInt(5) == 0 ? 1e6 * scale : 0;
    // Coarse coordinates give ties and duplicates; tenths give rounding errors too.
    int grain = new int[] {2, 10, 1 << 30}[random.nextInt(3)];
    Generated.Shape shape =
        List.of(Generated.Shape.values()).get(random.nextInt(Generated.Shape.values().length));
    List<double[]> points =
        new Generated(shape, size + 1, dimension, random.nextLong())
            .load().values().stream()
                .map(
                    point ->
                        Arrays.stream(point)
                            .map(x -> offset + scale * Math.rint(x * grain) / grain)
                            .toArray())
                .toList();
    Sample sample =
        new Sample(points.subList(0, size), METRICS.get(random.nextInt(METRICS.size())));
    double[] at = points.get(random.nextBoolean() ? size : random.nextInt(size + 1));
    Lane lane =
        new Lane(structure, settings(structure, random), Order.BEST_FIRST)
            .withPicked(
                IntStream.range(0, size > 0 && random.nextInt(4) == 0 ? 2 : 0)
                    .mapToObj(i -> 1 + random.nextInt(size)));
    return new Trial(lane, sample, query(sample, at, random), Arrays.stream(at).boxed().toList());
  }

  /** Radii and limits are real distances, so that objects lie right on them. */
  private static Query query(Sample sample, double[] at, Random random) {
    int size = sample.points().size();
    double[] distances =
        IntStream.range(0, 3)
            .mapToDouble(i -> size == 0 ? i : sample.from(at).to(random.nextInt(size)))
            .sorted()
            .toArray();
    Query.Kind kind = List.of(Query.Kind.values()).get(random.nextInt(Query.Kind.values().length));
    return Query.of(kind, 1 + random.nextInt(8))
        .withRange(distances[random.nextInt(2)])
        .withLimits(
            random.nextInt(4) == 0 ? distances[0] : 0,
            random.nextInt(4) == 0 ? distances[2] : Double.POSITIVE_INFINITY);
  }

  static Settings settings(Structure structure, Random random) {
    Settings settings = Settings.DEFAULTS;
    for (Parameter<?> parameter : structure.parameters()) {
      if (parameter.equals(Pages.SIZE)) {
        settings = settings.with(parameter.name(), random.nextInt(4) == 0 ? "128" : "0");
      } else if (parameter instanceof Parameter.Whole whole) {
        settings =
            settings.with(
                whole.name(),
                String.valueOf(Math.min(whole.max(), whole.min() + random.nextInt(5))));
      } else if (parameter instanceof Parameter.OneOf<?> choice) {
        settings =
            settings.with(
                choice.name(), choice.choices().get(random.nextInt(choice.choices().size())));
      }
    }
    return settings;
  }
}
