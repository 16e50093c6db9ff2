package org.metriscope.model.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metriscope.model.space.Survey;

class DistancesTest {
  private static <T> double distance(Domain<T> domain, String metric, String a, String b) {
    return Dataset.of("", domain, List.of(domain.parse(a))).space(metric).uncountedFrom(b).to(0);
  }

  @ParameterizedTest
  @CsvSource({
    "edit,kitten,sitting,3",
    "edit,caf\u00E9,cafe\u0301,0",
    "edit,a😀b,ab,1",
    "edit,a👩‍👩‍👧b,axb,1",
    "hamming,101,000,2",
    "hamming,abc,abcde,2",
    "jaccard,abcd,abce,0.5",
    "jaccard,a,b,1"
  })
  void words(String metric, String a, String b, double expected) {
    assertThat(distance(new Words(), metric, a, b)).isEqualTo(expected);
  }

  @Test
  void greatCircles() {
    assertThat(distance(new Places(), "haversine", "-12,-94", "12,86"))
        .isCloseTo(20_015.114, within(0.001));
    assertThat(distance(new Places(), "haversine", "47.3,8.5", "47.3,8.5")).isZero();
    assertThat(distance(new Places(), "haversine", "0,179.5", "0,-179.5"))
        .isCloseTo(111.195, within(0.001));
    assertThatThrownBy(() -> new Places().parse("120,30")).hasMessageContaining("may be swapped");
  }

  @Test
  void weightsAndAngles() {
    assertThat(distance(Vectors.ofDimension(2), "wlp:2:9,4", "0,0", "1,2"))
        .isCloseTo(5, within(1e-12));
    assertThat(distance(Vectors.ofDimension(2), "angular", "2,0", "3,3"))
        .isCloseTo(Math.PI / 4, within(1e-15));
  }

  @Test
  void aConstantColumnAddsNothingOnceScaled() {
    List<double[]> points = List.of(new double[] {1, 7}, new double[] {3, 7});
    assertThat(
            distance(
                new Vectors(List.of("x", "c"), Scaling.of(Scaling.Method.Z, points)),
                "l2",
                "1,7",
                "3,99"))
        .isEqualTo(2);
  }

  @Test
  void theClassicNonMetricsAreCaughtWithTheirTriples() {
    Survey squared =
        Dataset.of(
                "",
                Vectors.ofDimension(1),
                List.of(new double[] {0}, new double[] {1}, new double[] {2}))
            .survey("squared-l2");
    Survey cosine =
        Dataset.of(
                "",
                Vectors.ofDimension(2),
                List.of(new double[] {1, 0}, new double[] {1, 1}, new double[] {0, 1}))
            .survey("cosine");
    assertThat(List.of(squared, cosine))
        .allSatisfy(
            survey ->
                assertThat(survey.violations())
                    .containsExactly(
                        new Survey.Violation(Survey.Axiom.TRIANGLE, List.of(0, 1, 2), 1)));
  }

  @Test
  void intrinsicDimensionalityGrowsWithDimension() {
    DoubleUnaryOperator measured =
        dimension ->
            new Generated(Generated.Shape.UNIFORM, 150, (int) dimension, 1)
                .load()
                .survey("l2")
                .intrinsicDimensionality();
    assertThat(measured.applyAsDouble(1)).isCloseTo(1, within(0.15));
    assertThat(measured.applyAsDouble(20)).isGreaterThan(20);
  }
}
