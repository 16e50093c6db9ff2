package org.metriscope.model.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Generated;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.space.Minkowski;
import org.metriscope.model.space.Space;
import org.metriscope.model.structure.Bench;
import org.metriscope.model.structure.Catalogue;

class PivotsTest {
  private static int[] pivots(Built built) {
    return built.hierarchy().root().pivots();
  }

  private static double closestPair(String description) {
    Built built = Bench.build(description);
    return Arrays.stream(pivots(built))
        .mapToDouble(
            a ->
                Arrays.stream(pivots(built))
                    .filter(b -> b != a)
                    .mapToDouble(b -> built.space().uncounted(a, b))
                    .min()
                    .orElseThrow())
        .min()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hf", "farthest"})
  void twoFarPivotsSpanTheDiagonal(String select) {
    assertThat(closestPair("oseq pivots=2 select=" + select)).isGreaterThan(1.3);
  }

  @Test
  void separatedPivotsKeepFartherApartThanRandomOnes() {
    assertThat(closestPair("oseq pivots=12 select=separated"))
        .isGreaterThan(closestPair("oseq pivots=12 select=random"));
  }

  @Test
  void aProductOfDistancesKeepsPivotsFromCrowdingAsASumDoes() {
    assertThat(closestPair("oseq pivots=12 select=product"))
        .isGreaterThan(2 * closestPair("oseq pivots=12 select=outermost"));
  }

  @Test
  void aProductOfZerosTakesNoPivotTwice() {
    Space<double[]> twins =
        new Space<>(
            Collections.nCopies(30, new double[] {1, 2}),
            Minkowski.L2,
            Vectors.ofDimension(2)::parse,
            row -> row - 1);
    assertThat(pivots(Built.of(Bench.lane("oseq pivots=8 select=product"), twins, 1)))
        .hasSize(8)
        .doesNotHaveDuplicates();
  }

  @Test
  void theWidestSpreadIsFoundFartherFromTheCentreThanChanceWouldBe() {
    Space<?> space = Bench.DATA.space("l2");
    ToDoubleFunction<String> meanOffset =
        select ->
            IntStream.range(0, 40)
                .mapToDouble(
                    seed ->
                        space
                            .uncountedFrom("0.5,0.5")
                            .to(
                                pivots(
                                    Built.of(
                                        Bench.lane("oseq pivots=1 select=" + select), space, seed))[
                                    0]))
                .average()
                .orElseThrow();
    assertThat(meanOffset.applyAsDouble("spread"))
        .isGreaterThan(1.2 * meanOffset.applyAsDouble("random"));
  }

  @Test
  void onALineIncrementalSelectionTakesAnEnd() {
    Dataset<double[]> line = new Generated(Generated.Shape.LINE, 500, 2, 1).load();
    assertThat(
            Math.abs(
                line.values()
                        .get(
                            pivots(
                                Built.of(
                                    Bench.lane("oseq pivots=1 select=incremental"),
                                    line.space("l2"),
                                    1))[0])[0]
                    - 0.5))
        .isGreaterThan(0.35);
  }

  @Test
  void pcaMakesUpPivotsOutsideTheDataOnItsAxesAndNeverReportsThem() {
    Dataset<double[]> line = new Generated(Generated.Shape.LINE, 200, 2, 1).load();
    Built built = Built.of(Bench.lane("oseq pivots=2 select=pca"), line.space("l2"), 1);
    double[] first = (double[]) built.space().object(200);
    assertThat(first[0]).isGreaterThan(1);
    assertThat(first[1]).isCloseTo(0.25 + first[0] / 2, within(1e-9));
    assertThat(
            built
                .search(Order.BEST_FIRST, Query.nearest(999), line.domain().format(first))
                .neighbours())
        .hasSize(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "vp",
        "mvp",
        "mvp-general",
        "gh",
        "bisector",
        "mb",
        "gnat",
        "oseq",
        "oseq-plus",
        "oseq-star",
        "mgrid"
      })
  void aRowPickedByHandIsTheFirstPivot(String structure) {
    assertThat(pivots(Bench.build(structure + " picked=17,40"))).startsWith(16);
  }

  @Test
  void aPickedRowIsRefusedEvenWithNoDataToChooseFrom() {
    Space<?> empty = new Generated(Generated.Shape.UNIFORM, 0, 2, 1).load().space("l2");
    assertThat(Catalogue.all())
        .filteredOn(structure -> structure.parameters().contains(Selection.PICKED))
        .isNotEmpty()
        .allSatisfy(
            structure ->
                assertThatThrownBy(
                        () -> Built.of(Bench.lane(structure.id() + " picked=2"), empty, 1))
                    .hasMessageContaining("no row 2"));
  }

  @Test
  void aPickedRowThatIsNotThereIsRefused() {
    assertThatThrownBy(() -> Bench.build("vp picked=5000"))
        .hasMessage("There is no row 5000: rows run from 1 to 1023.");
  }
}
