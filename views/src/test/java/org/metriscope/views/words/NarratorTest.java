package org.metriscope.views.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metriscope.model.build.Structure;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Generated;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.structure.Catalogue;
import org.metriscope.model.trace.Trace;

/** Every inequality that is shown must be true as it is printed. */
class NarratorTest {
  private static final String NUMBER = "(-?[0-9.]+(?:e-?\\d+)?|∞)";
  private static final Pattern TEST =
      Pattern.compile(NUMBER + " ([<>≤≥]) (?:r|min|max) = " + NUMBER + "$");
  private static final Pattern DIFFERENCE =
      Pattern.compile("= " + NUMBER + " − " + NUMBER + " = " + NUMBER);

  static Stream<String> structures() {
    return Catalogue.all().stream().map(Structure::id);
  }

  private static Stream<Run> runs(String structure) {
    Dataset<double[]> unit = new Generated(Generated.Shape.UNIFORM, 70, 2, 5).load();
    return DoubleStream.of(1, 1e-9, 4e5)
        .boxed()
        .flatMap(
            scale -> {
              Dataset<double[]> data =
                  Dataset.of(
                      "scaled",
                      unit.domain(),
                      unit.values().stream()
                          .map(point -> Arrays.stream(point).map(x -> x * scale).toArray())
                          .toList());
              return Arrays.stream(Query.Kind.values())
                  .map(kind -> Query.of(kind, 3).withRange(0.2 * scale))
                  .flatMap(
                      query ->
                          Stream.of(
                              query, query.withLimits(0.15 * scale, 0.6 * scale).withEpsilon(0.2)))
                  .flatMap(
                      query ->
                          Arrays.stream(Order.values())
                              .map(
                                  order ->
                                      Run.of(
                                          Scenario.of(data, "l2")
                                              .withQuery(query)
                                              .withTarget(new Target.Row(4))
                                              .withLanes(List.of(Lane.of(structure, order))))));
            });
  }

  @ParameterizedTest
  @MethodSource("structures")
  void everyStepAndEveryExplanationReadsTrue(String structure) {
    List<Caption> captions = new ArrayList<>();
    runs(structure)
        .forEach(
            run -> {
              Trace trace = run.traces().get(0);
              Hierarchy hierarchy = run.built().get(0).hierarchy();
              IntFunction<String> label = object -> "p" + object;
              IntStream.rangeClosed(0, trace.length())
                  .mapToObj(new Narrator(trace, run.data().size(), label)::at)
                  .forEach(captions::add);
              IntStream.range(0, run.data().size())
                  .forEach(
                      object ->
                          captions.add(Explanation.of(object, trace, hierarchy, label).caption()));
            });
    assertThat(captions).anyMatch(caption -> TEST.matcher(caption.formula()).find());
    for (Caption caption : captions) {
      assertThat(caption.sentence() + caption.formula()).doesNotContain("NaN", "null");
      TEST.matcher(caption.formula())
          .results()
          .forEach(
              test -> {
                int sign = number(test.group(1)).compareTo(number(test.group(3)));
                assertThat(sign < 0 ? "<≤" : sign > 0 ? ">≥" : "≤≥")
                    .as(caption.formula())
                    .contains(test.group(2));
              });
      DIFFERENCE
          .matcher(caption.formula())
          .results()
          .forEach(
              sum ->
                  assertThat(number(sum.group(1)).subtract(number(sum.group(2))))
                      .as(caption.formula())
                      .isEqualByComparingTo(number(sum.group(3))));
    }
  }

  private static BigDecimal number(String text) {
    return new BigDecimal(text.equals("∞") ? "1e999" : text);
  }

  private static String pruneOf(double cutoff, double toPivot, double radius) {
    Element node =
        new Element(
            0,
            Element.Kind.NODE,
            List.of(new Shell(0, cutoff, Double.POSITIVE_INFINITY, Rule.CUTOFF)),
            new int[0],
            new int[0],
            List.of());
    return new Inequality(Query.nearest(3), pivot -> toPivot, pivot -> "p30")
        .of(Branch.unbounded(node).child(node, pivot -> toPivot), radius);
  }

  @Test
  void digitsAreAddedOnlyWhenTheyAreNeeded() {
    assertThat(pruneOf(0.379, 0.27, 0.081))
        .isEqualTo("m − d(q,p30) = 0.379 − 0.270 = 0.109 > r = 0.081");
    assertThat(pruneOf(0.37901, 0.27, 0.109))
        .isEqualTo("m − d(q,p30) = 0.37901 − 0.27000 = 0.10901 > r = 0.10900");
    assertThat(pruneOf(7, 3, 4)).isEqualTo("m − d(q,p30) = 7 − 3 = 4 ≤ r = 4");
  }
}
