package org.metriscope.model.harness;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.metriscope.model.InputException;
import org.metriscope.model.Seeds;
import org.metriscope.model.build.Structure;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.DistanceMatrix;
import org.metriscope.model.data.Generated;
import org.metriscope.model.data.Images;
import org.metriscope.model.data.MetricOption;
import org.metriscope.model.data.Places;
import org.metriscope.model.data.Scaling;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.data.Words;
import org.metriscope.model.files.ScenarioFile;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Document;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Miss;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.scenario.View;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.space.Space;
import org.metriscope.model.structure.Catalogue;

/** Every structure on every kind of object and every metric. */
class KindsTest {
  static Stream<Arguments> cases() {
    Random random = Seeds.random(1);
    List<double[]> vectors =
        new Generated(Generated.Shape.CLUSTERS, 90, 6, 1)
            .load().values().stream()
                .map(point -> Arrays.stream(point).map(x -> Math.rint(3 * x) - 1).toArray())
                .toList();
    List<String> words =
        Stream.generate(
                () ->
                    random
                        .ints(1 + random.nextInt(5), 'a', 'd')
                        .mapToObj(Character::toString)
                        .collect(joining()))
            .limit(90)
            .toList();
    List<double[]> places =
        Stream.generate(
                () -> new double[] {30 * (random.nextInt(7) - 3), 45 * (random.nextInt(9) - 4)})
            .limit(90)
            .toList();
    Space<?> edits = Dataset.of("", new Words(), words).space("edit");
    DistanceMatrix table =
        new DistanceMatrix(
            IntStream.range(0, 90).mapToObj(i -> "t" + i).toList(),
            IntStream.range(0, 90)
                .mapToObj(
                    a -> IntStream.range(0, 90).mapToDouble(b -> edits.uncounted(a, b)).toArray())
                .toList());
    List<byte[]> images =
        Stream.generate(
                () -> {
                  byte[] image = new byte[3 * Images.PIXELS];
                  Arrays.fill(image, 0, random.nextInt(image.length), (byte) random.nextInt(256));
                  return image;
                })
            .limit(30)
            .toList();
    return Stream.<Dataset<?>>of(
            Dataset.of(
                "",
                new Vectors(Vectors.ofDimension(6).axes(), Scaling.of(Scaling.Method.Z, vectors)),
                vectors),
            Dataset.of("", new Words(), words),
            Dataset.of("", new Places(), places),
            Dataset.of("", table, IntStream.range(0, 90).boxed().toList()),
            Dataset.of("", new Images(), images))
        .flatMap(
            data ->
                data.domain().kind().metrics().stream()
                    .map(
                        option ->
                            Arguments.of(
                                option
                                    .id()
                                    .replace("P:W1,W2,…", "2:1,2,3,4,5,6")
                                    .replace(":P", ":3"),
                                data)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void everySearchGivesTheScansAnswerOrNamesWhatItMissed(String metric, Dataset<?> data) {
    boolean isMetric = data.axioms(metric) != MetricOption.Axioms.FAIL;
    assertThat(data.survey(metric).violations().isEmpty()).isEqualTo(isMetric);
    for (Structure structure : Catalogue.all()) {
      if (structure.is(Structure.Trait.VECTORS_ONLY)
          && data.space(metric).metric().asNorm().isEmpty()) {
        assertThatThrownBy(
                () -> Built.of(Lane.of(structure.id(), Order.PAPER), data.space(metric), 1))
            .isInstanceOf(InputException.class)
            .hasMessageContaining("needs vectors");
        continue;
      }
      Run run = null;
      for (int row = 1; row <= 6; row++) {
        for (Order order : Order.values()) {
          Query query =
              Query.of(List.of(Query.Kind.values()).get(row % Query.Kind.values().length), 4)
                  .withRange(data.space(metric).uncounted(row - 1, 9));
          run =
              Run.of(
                  Scenario.of(data, metric)
                      .withLanes(List.of(Lane.of(structure.id(), order)))
                      .withQuery(query)
                      .withTarget(new Target.Row(row)),
                  run);
          List<Neighbour> exact =
              Run.of(run.scenario().withLanes(List.of(Lane.of("scan", order))))
                  .traces()
                  .get(0)
                  .result()
                  .neighbours();
          List<Neighbour> found = run.traces().get(0).result().neighbours();
          assertThat(run.misses().get(0).stream().map(Miss::neighbour))
              .containsExactlyElementsOf(
                  exact.stream().filter(near -> !found.contains(near)).toList());
          if (isMetric && !structure.is(Structure.Trait.INEXACT)) {
            assertThat(found).as("%s %s %s", structure.id(), order, query).isEqualTo(exact);
          }
        }
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void aScenarioFileKeepsEveryDistance(String metric, Dataset<?> data) {
    Dataset<?> read =
        ScenarioFile.parse(
                "s", ScenarioFile.text(Document.of(Scenario.of(data, metric), View.START)))
            .scenario()
            .data()
            .load();
    assertThat(read.survey(metric).distances().toArray())
        .isEqualTo(data.survey(metric).distances().toArray());
  }
}
