package org.metriscope.model.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.metriscope.model.harness.Sample.at;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metriscope.model.InputException;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Structure;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Edit;
import org.metriscope.model.data.Generated;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.structure.Catalogue;

/** Inputs on which metric-tree libraries have failed. Every structure gets all of them. */
class HardCasesTest {
  private static final int MANY = 100_000;

  static Stream<Named<Lane>> defaults() {
    return Catalogue.all().stream()
        .map(structure -> Named.of(structure.id(), Lane.of(structure.id(), Order.BEST_FIRST)));
  }

  /**
   * Each structure with its smallest nodes, so that tiny inputs still divide, and with each choice
   * in turn.
   */
  static Stream<Named<Lane>> variants() {
    List<Lane> lanes = new ArrayList<>();
    defaults()
        .map(Named::getPayload)
        .forEach(
            plain -> {
              Lane smallest = plain;
              for (Parameter<?> parameter : plain.structure().parameters()) {
                if (parameter instanceof Parameter.Whole whole) {
                  smallest = smallest.with(whole.name(), String.valueOf(whole.min()));
                }
              }
              lanes.addAll(List.of(plain, smallest));
              for (Parameter<?> parameter : plain.structure().parameters()) {
                if (parameter instanceof Parameter.OneOf<?> oneOf) {
                  for (String choice : oneOf.choices()) {
                    lanes.add(smallest.with(oneOf.name(), choice));
                  }
                }
              }
            });
    return lanes.stream()
        .distinct()
        .map(lane -> Named.of(lane.structure().id() + lane.settings().values(), lane));
  }

  private static void verify(Lane lane, Sample sample, double[] at, Query... queries) {
    Built built = sample.build(lane);
    for (Query query : queries) {
      sample.verify(lane, built, query, at);
    }
  }

  @ParameterizedTest
  @MethodSource("defaults")
  void identicalObjectsBuildInAboutNLogNAndStayDistinct(Lane lane) {
    Sample copies = new Sample(Collections.nCopies(many(lane), at(1, 1)), "l2");
    Built built = copies.build(lane);
    assertThat(built.evaluations()).isLessThan(8L * MANY * 17);
    copies.verify(lane, built, Query.nearest(3), at(0, 0));
    assertThat(built.search(Order.BEST_FIRST, Query.inRange(0), "1,1").neighbours())
        .hasSize(many(lane));
  }

  /** A quadratic structure must refuse so many, and name one that takes them. */
  private static int many(Lane lane) {
    if (!lane.structure().is(Structure.Trait.QUADRATIC)) {
      return MANY;
    }
    assertThatThrownBy(() -> Sample.onLine(new double[MANY]).build(lane))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("at most", "laesa");
    return 500;
  }

  @ParameterizedTest
  @MethodSource("defaults")
  void manySortedPointsOnALine(Lane lane) {
    verify(
        lane,
        Sample.onLine(IntStream.range(0, many(lane)).asDoubleStream().toArray()),
        at(777.4),
        Query.nearest(3));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void someIdenticalObjects(Lane lane) {
    verify(
        lane,
        new Sample(Collections.nCopies(300, at(1, 1)), "l1"),
        at(1, 1),
        Query.inRange(0),
        Query.nearest(2));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void exponentiallySpacedPoints(Lane lane) {
    verify(
        lane,
        Sample.onLine(IntStream.range(0, 300).mapToDouble(i -> Math.scalb(1.0, i)).toArray()),
        at(5),
        Query.nearest(3),
        Query.of(Query.Kind.FARTHEST, 2));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void tiesAtAMedianAreFoundAtRadiusZero(Lane lane) {
    List<double[]> grid =
        IntStream.range(0, 36).mapToObj(i -> at(Math.floorDiv(i, 6), i % 6)).toList();
    for (Sample sample :
        List.of(
            Sample.of("l2", at(1, 0), at(1, 1), at(1, 2)),
            new Sample(grid, "l1"),
            new Sample(grid, "linf"))) {
      Built built = sample.build(lane);
      sample.points().forEach(point -> sample.verify(lane, built, Query.inRange(0), point));
    }
  }

  @ParameterizedTest
  @MethodSource("variants")
  void kOfNOrMore(Lane lane) {
    verify(
        lane,
        Sample.of("l2", at(-100, -100), at(100, 100)),
        at(100, 100),
        Query.nearest(2),
        Query.nearest(5),
        Query.of(Query.Kind.RANK, 5));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void theRadiusDoesNotShrinkBeforeKAreHeld(Lane lane) {
    Sample three = Sample.of("l2", at(0, 0), at(5, 0), at(0, 9));
    three.points().forEach(pivot -> verify(lane, three, pivot, Query.nearest(3)));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void emptyAndSingle(Lane lane) {
    verify(lane, Sample.onLine(), at(0), Query.nearest(1), Query.inRange(1));
    verify(lane, Sample.onLine(4), at(0), Query.nearest(1), Query.inRange(4));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void aRangeIncludesItsBoundary(Lane lane) {
    verify(lane, Sample.onLine(0, 1), at(0), Query.inRange(1));
    Sample corner = Sample.of("l2", at(1, 1, 1));
    verify(lane, corner, at(0, 0, 0), Query.inRange(corner.from(at(0, 0, 0)).to(0)));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void aBoundThatWouldRoundAboveTheDistance(Lane lane) {
    for (double scale : at(1, 1e-9, 1e9)) {
      for (double offset : at(0, 1e6 * scale)) {
        for (double[] places : List.of(at(1, 0.3), at(0.3, 1), at(1, 0.3, 1, 1), at(1, 1, 0.3))) {
          Sample sample =
              Sample.onLine(Arrays.stream(places).map(x -> offset + scale * x).toArray());
          double query = offset + scale * 0.2;
          verify(
              lane,
              sample,
              at(query),
              Query.inRange(0.1 * scale),
              Query.inRange(offset + scale * 0.3 - query));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("variants")
  void childrenOfANodeThatDoesNotMatch(Lane lane) {
    verify(lane, Sample.of("l1", at(1, 0, 1), at(0, 0, 0)), at(0, 0, 0), Query.inRange(1));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void eachOfTenInsertionsAndFourDeletions(Lane lane) {
    List<double[]> points = new Generated(Generated.Shape.UNIFORM, 10, 2, 1).load().values();
    for (int size = 1; size <= 10; size++) {
      verify(lane, new Sample(points.subList(0, size), "l2"), at(0.5, 0.5), Query.nearest(3));
    }
    Dataset<double[]> four = Dataset.of("four", Vectors.ofDimension(2), points.subList(0, 4));
    for (int row = 1; row <= 4; row++) {
      verify(
          lane,
          new Sample(four.edited(List.of(new Edit.Delete(row))).values(), "l2"),
          at(0.5, 0.5),
          Query.nearest(4));
    }
  }

  @ParameterizedTest
  @MethodSource("variants")
  void coordinatesWhoseSquaresOverflowOrUnderflow(Lane lane) {
    for (double scale : at(1e-200, 1e149)) {
      verify(
          lane,
          Sample.of(
              "l2", at(scale, 0), at(3 * scale, 4 * scale), at(0, 2 * scale), at(-9 * scale, 0)),
          at(0, 0),
          Query.nearest(2),
          Query.inRange(2.5 * scale));
    }
  }
}
