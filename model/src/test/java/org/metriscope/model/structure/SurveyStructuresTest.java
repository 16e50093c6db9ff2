package org.metriscope.model.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metriscope.model.build.Ids;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Generated;
import org.metriscope.model.data.Words;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Matrix;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Step;
import org.metriscope.model.space.Space;
import org.metriscope.model.trace.Trace;

/** What sets each of the survey's further structures apart. */
class SurveyStructuresTest {
  private static final String AT = "0.4,0.6";
  private static final Dataset<double[]> FEW =
      new Generated(Generated.Shape.UNIFORM, 120, 2, 3).load();

  private static Built few(String lane) {
    return Built.of(Bench.lane(lane), FEW.space("l2"), 1);
  }

  private static List<Element> opened(Trace trace) {
    return Bench.steps(trace, Step.Opened.class).stream()
        .map(step -> step.branch().element())
        .toList();
  }

  private static List<Integer> measured(Built built, Order order) {
    return Bench.steps(built.trace(order, Query.nearest(3), AT), Step.Measured.class).stream()
        .map(Step.Measured::object)
        .toList();
  }

  @Test
  void vpsKeepsADistanceToEveryAncestorAtNoExtraCost() {
    Built built = Bench.build("vps leaf=4");
    assertThat(built.hierarchy().preorder().stream().filter(Element::isObjectEntry))
        .isNotEmpty()
        .allMatch(entry -> entry.constraints().size() == built.hierarchy().level(entry) - 1);
    assertThat(built.evaluations()).isEqualTo(Bench.build("vp leaf=4").evaluations());
    assertThat(Bench.cost("vps")).isLessThan(Bench.cost("vp"));
  }

  @Test
  void aPostOfficeQueryWithinTheToleranceTakesOneSideOfEveryBand() {
    Built built = Bench.build("post-office tolerance=0.02");
    assertThat(built.hierarchy().root().size()).isGreaterThan(Bench.DATA.size());
    for (int object = 0; object < 100; object++) {
      Trace trace = built.trace(Order.PAPER, Query.inRange(0.019), Bench.DATA.text(object));
      assertThat(
              opened(trace).stream()
                  .skip(1)
                  .filter(node -> node.constraints().get(0).rule() == Rule.BANDED_CUTOFF)
                  .map(built.hierarchy()::parent))
          .isNotEmpty()
          .doesNotHaveDuplicates();
      assertThat(trace.result().neighbours()).isNotEmpty().doesNotHaveDuplicates();
    }
  }

  @Test
  void aForestQueryWithinItsRadiusNeverBacktracks() {
    Built built = Bench.build("vp-forest radius=0.01");
    assertThat(built.hierarchy().root().children()).hasSizeGreaterThan(2);
    for (int object = 0; object < 100; object++) {
      assertThat(
              opened(built.trace(Order.PAPER, Query.inRange(0.0099), Bench.DATA.text(object)))
                  .stream()
                  .filter(node -> built.hierarchy().level(node) > 1)
                  .map(built.hierarchy()::parent))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void aBkTreeHasAChildForEachEditDistance() {
    Space<?> words =
        Dataset.of(
                "", new Words(), List.of("book", "books", "cake", "boo", "cape", "boon", "brooks"))
            .space("edit");
    assertThat(Built.of(Bench.lane("bk picked=1"), words, 1).hierarchy().root().children())
        .extracting(child -> Bench.shell(child, Rule.EXACT_DISTANCE).low() + ":" + child.size())
        .containsExactly("1.0:3", "2.0:1", "4.0:2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fq", "fhfq"})
  void fixedQueriesTreesHaveOnePivotALevelAndObjectsOnlyInLeaves(String id) {
    Built built = Bench.build(id);
    assertThat(
            Bench.nodes(built)
                .filter(node -> !node.children().isEmpty())
                .map(
                    node ->
                        List.of(
                            built.hierarchy().level(node), node.pivots()[0], node.objects().length))
                .distinct())
        .hasSize(built.hierarchy().height())
        .allMatch(level -> level.get(2) == 0);
    assertThat(
            Bench.nodes(built)
                    .filter(node -> node.children().isEmpty())
                    .map(built.hierarchy()::level)
                    .distinct()
                    .count()
                == 1)
        .isEqualTo(id.equals("fhfq"));
  }

  @Test
  void theFixedQueriesArrayIsSortedByItsCodesAndBisectionComparesFewerThanAScanOfIt() {
    Built built = Bench.build("fqa bits=2");
    List<double[]> codes =
        built.hierarchy().root().children().stream()
            .map(
                row ->
                    row.constraints().stream()
                        .mapToDouble(slice -> ((Shell) slice).low())
                        .toArray())
            .toList();
    assertThat(codes).isSortedAccordingTo(Arrays::compare);
    assertThat(codes.stream().map(code -> code[0]).distinct()).hasSize(4);
    assertThat(built.search(Order.PAPER, Query.inRange(0.01), AT).work().comparisons())
        .isLessThan(Bench.DATA.size());
  }

  @Test
  void saNeighboursAreNearerToTheirCentreThanToEachOther() {
    Built built = Bench.build("sat");
    Bench.nodes(built)
        .forEach(
            node -> {
              int[] pivots = node.pivots();
              for (int later = 2; later < pivots.length; later++) {
                for (int earlier = 1; earlier < later; earlier++) {
                  assertThat(built.space().uncounted(pivots[later], pivots[0]))
                      .isLessThan(built.space().uncounted(pivots[later], pivots[earlier]));
                }
              }
            });
    assertThat(Bench.nodes(built)).hasSize(Bench.DATA.size());
    assertThat(Bench.cost(built, Order.PAPER, Query.inRange(0.05)))
        .isLessThan(Bench.cost(built, Order.DEPTH_FIRST, Query.inRange(0.05)));
  }

  @Test
  void aDynamicSaSubtreeIsBoundOnlyByRivalsOlderThanItself() {
    Built built = Bench.build("sat-dynamic arity=3");
    Map<Integer, Integer> times =
        Bench.nodes(built).collect(Collectors.toMap(node -> node.pivots()[0], Element::id));
    assertThat(Bench.nodes(built))
        .allMatch(
            node ->
                node.children().size() <= 3
                    && node.constraints().stream()
                        .allMatch(
                            constraint ->
                                !(constraint instanceof Closer side)
                                    || times.getOrDefault(side.rival(), -1) < node.id()));
    assertThat(Bench.nodes(built))
        .anyMatch(
            node ->
                node.constraints().stream()
                    .anyMatch(constraint -> constraint.pivot() != node.pivots()[0]));
  }

  @Test
  void aesaStoresEveryPairAndRoaesaMeasuresTheSameWithFewerComparisons() {
    Built aesa = few("aesa");
    Built roaesa = few("roaesa");
    assertThat(aesa.evaluations()).isEqualTo(120 * 119 / 2);
    assertThat(measured(roaesa, Order.PAPER))
        .isEqualTo(measured(aesa, Order.PAPER))
        .hasSizeLessThan(10);
    assertThat(roaesa.search(Order.PAPER, Query.nearest(3), AT).work().comparisons())
        .isLessThan(aesa.search(Order.PAPER, Query.nearest(3), AT).work().comparisons());
  }

  @Test
  void boundsOnlyRiseAndNeverPassTheTrueDistance() {
    Built built = few("aesa");
    Trace trace = built.trace(Order.BEST_FIRST, Query.nearest(3), AT);
    for (Element entry : built.hierarchy().root().children()) {
      assertThat(
              IntStream.rangeClosed(0, trace.length())
                  .mapToObj(position -> trace.elements().raisedBy(position, entry).lower())
                  .toList())
          .isSorted()
          .allMatch(bound -> bound <= built.space().uncountedFrom(AT).to(entry.head()));
    }
  }

  @Test
  void laesaMeasuresItsPivotsFirstAndMayEliminateThem() {
    Built patient = few("laesa pivots=16 patience=100");
    assertThat(patient.index().matrix().orElseThrow().pivots())
        .containsExactlyInAnyOrder(
            measured(patient, Order.PAPER).stream().limit(16).mapToInt(object -> object).toArray());
    assertThat(measured(few("laesa pivots=16 patience=0"), Order.PAPER)).hasSizeLessThan(16);
  }

  @Test
  void admBoundsEveryPairThatItDidNotMeasure() {
    Built built = few("adm known=10");
    Matrix matrix = built.index().matrix().orElseThrow();
    assertThat(built.evaluations()).isBetween(500L, 900L);
    for (int a = 0; a < FEW.size(); a++) {
      for (int b = 0; b < a; b++) {
        assertThat(built.space().uncounted(a, b))
            .isBetween(matrix.between(a, b).low(), matrix.between(a, b).high());
      }
    }
    assertThat(
            IntStream.range(1, FEW.size())
                .filter(
                    b ->
                        matrix.between(0, b).rule() == Rule.RANGE && matrix.between(0, b).low() > 0)
                .count())
        .isGreaterThan(30);
  }

  @Test
  void tlaesaMeasuresOnlyItsTablesPivotsAndLeaves() {
    Built built = Bench.build("tlaesa");
    assertThat(Bench.nodes(built).skip(1))
        .allMatch(
            node ->
                node.pivots().length == 0
                    && node.constraints().size() == 4
                    && (node.children().isEmpty() || node.objects().length == 0));
    assertThat(measured(built, Order.BEST_FIRST)).hasSizeLessThan(15);
  }

  @Test
  void shapiroStartsAtTheQuerysPlaceAndAlternates() {
    Built built = Bench.build("shapiro");
    List<Element> rows = built.hierarchy().root().children();
    List<Integer> places =
        opened(built.trace(Order.PAPER, Query.nearest(50), AT)).stream()
            .skip(1)
            .limit(4)
            .map(rows::indexOf)
            .toList();
    assertThat(places.stream().map(place -> Math.abs(place - places.get(0))))
        .containsExactly(0, 1, 1, 2);
    assertThat(Bench.shell(rows.get(places.get(0)), Rule.STORED_DISTANCE).low())
        .isCloseTo(
            built.space().uncountedFrom(AT).to(built.hierarchy().root().pivots()[0]),
            within(0.005));
  }

  @Test
  void omniBTreesLeaveOseqsCandidatesAndEnlargeTheirRadiusForNeighbours() {
    Built built = Bench.build("omni-btree");
    assertThat(Bench.cost(built, Order.PAPER, Query.inRange(0.05)))
        .isEqualTo(Bench.cost(Bench.build("oseq"), Order.PAPER, Query.inRange(0.05)));
    assertThat(
            Bench.steps(built.trace(Order.PAPER, Query.nearest(5), AT), Step.RingLaid.class)
                .stream()
                .map(Step.RingLaid::radius)
                .distinct()
                .toList())
        .hasSizeGreaterThan(1)
        .isSorted();
  }

  @Test
  void anOmniRTreeIsBalancedAndEachBoxIsARingAroundEveryPivot() {
    Built built = Bench.build("omni-rtree pivots=3");
    assertThat(Bench.nodes(built).skip(1))
        .allMatch(
            node ->
                node.constraints().stream()
                    .map(Constraint::pivot)
                    .toList()
                    .equals(Ids.list(built.hierarchy().root().pivots())));
    assertThat(
            Bench.nodes(built)
                .filter(node -> node.children().isEmpty())
                .map(built.hierarchy()::level)
                .distinct())
        .hasSize(1);
  }
}
