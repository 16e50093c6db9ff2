package org.metriscope.model.structure.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metriscope.model.build.Ids;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Step;
import org.metriscope.model.space.Metric;
import org.metriscope.model.space.Space;
import org.metriscope.model.structure.Bench;
import org.metriscope.model.trace.Trace;

class TablesTest {
  /** Digout 2004, Fig. 40: the distances of O1 to O15, and then of the query, to three pivots. */
  private static final double[][] FIGURE_40 = {
    {8, 11, 8},
    {3, 13, 14},
    {5, 14, 10},
    {15, 13, 3},
    {16, 6, 13},
    {12, 18, 2},
    {10, 14, 4},
    {3, 12, 16},
    {2, 15, 14},
    {12, 12, 4},
    {12, 14, 2},
    {7, 15, 6},
    {6, 14, 8},
    {5, 12, 10},
    {8, 13, 6},
    {9, 13, 5}
  };

  @ParameterizedTest
  @CsvSource({"oseq, 15", "oseq-plus, 9"})
  void figure40LeavesThreeCandidatesAndReadsItsPagesOfTheTable(String structure, int pages) {
    // Objects 15 to 17 are the pivots, and -1 is the query. The figure gives no other distances.
    Metric<Integer> metric =
        (a, b) ->
            Math.max(a, b) >= 15 && Math.min(a, b) < 15
                ? FIGURE_40[Math.floorMod(Math.min(a, b), 16)][Math.max(a, b) - 15]
                : 20;
    Space<Integer> space =
        new Space<>(
            IntStream.range(0, 18).boxed().toList(), metric, Integer::valueOf, row -> row - 1);
    Trace trace =
        Built.of(Bench.lane(structure + " picked=16,17,18 values-per-page=3"), space, 1)
            .trace(Order.PAPER, Query.inRange(2), "-1");
    assertThat(
            Bench.steps(trace, Step.Measured.class).stream()
                .filter(step -> !step.asPivot())
                .map(step -> step.object() + 1))
        .containsExactlyInAnyOrder(7, 12, 15);
    assertThat(Bench.steps(trace, Step.RingLaid.class)).hasSize(3);
    List<Integer> read =
        trace.disk().reads(trace.length()).stream()
            .filter(page -> page.file() == 0)
            .map(page -> page.page() + 1)
            .toList();
    assertThat(read).hasSize(pages);
    if (structure.equals("oseq-plus")) {
      assertThat(read).containsExactly(1, 2, 3, 4, 5, 8, 9, 13, 14);
    }
  }

  @Test
  void oseqKeepsTheDataOrderAndOseqPlusSortsByTheMostCentralPivot() {
    assertThat(
            Bench.build("oseq").hierarchy().root().children().stream().map(Element::head).toList())
        .isSorted();
    List<Element> rows = Bench.build("oseq-plus pivots=4").hierarchy().root().children();
    assertThat(rows.stream().map(row -> Bench.shell(row, Rule.STORED_DISTANCE).low()).toList())
        .isSorted();
    List<Double> sums =
        IntStream.range(0, 4)
            .mapToObj(
                column ->
                    rows.stream()
                        .mapToDouble(row -> ((Shell) row.constraints().get(column)).low())
                        .sum())
            .toList();
    assertThat(sums.get(0)).isEqualTo(Collections.min(sums));
  }

  @Test
  void oseqStarMeasuresEveryStoredPivotAndPrunesWithTheFirstAndTheNearest() {
    Built built = Bench.build("oseq-star stored=9 pivots=3");
    Trace trace = built.trace(Order.BEST_FIRST, Query.inRange(0.1), "0.2,0.7");
    List<Integer> stored = Ids.list(built.hierarchy().root().pivots());
    List<Integer> used =
        Stream.concat(
                Stream.of(stored.get(0)),
                stored.stream()
                    .skip(1)
                    .sorted(Comparator.comparingDouble(trace.objects().distances()::to))
                    .limit(2))
            .toList();
    assertThat(stored)
        .hasSize(9)
        .allMatch(pivot -> trace.objects().measuredAt(pivot) != Trace.NEVER);
    assertThat(Bench.steps(trace, Step.PivotsChosen.class))
        .containsExactly(new Step.PivotsChosen(used));
    assertThat(trace.elements().pruned(trace.length()))
        .allMatch(row -> used.contains(row.lowerBy().pivot()));
  }

  @Test
  void theGridsRingsHoldEqualSharesAndOnlyOccupiedCellsAreKept() {
    Built built = Bench.build("mgrid pivots=8 rings=11 clusters=7");
    List<Element> cells = Bench.nodes(built).skip(1).toList();
    assertThat(built.hierarchy().root().children()).hasSize(7);
    assertThat(cells)
        .allMatch(cell -> cell.size() > 0)
        .extracting(Element::constraints)
        .doesNotHaveDuplicates();
    assertThat(
            cells.stream()
                .collect(
                    Collectors.groupingBy(
                        cell -> cell.constraints().get(3), Collectors.summingInt(Element::size)))
                .values())
        .hasSize(11)
        .containsOnly(93);
  }

  @Test
  void theGridsOwnSearchReadsAClusterWholeOrNotAtAll() {
    Built built = Bench.build("mgrid clusters=12");
    Trace trace = built.trace(Order.PAPER, Query.nearest(3), "0.2,0.7");
    assertThat(built.hierarchy().root().children())
        .anyMatch(cluster -> !trace.elements().isEverOpened(cluster))
        .allSatisfy(
            cluster ->
                assertThat(
                        built
                            .hierarchy()
                            .members(cluster)
                            .filter(
                                object -> !Ids.contains(built.hierarchy().root().pivots(), object)))
                    .allMatch(
                        object ->
                            (trace.objects().measuredAt(object) != Trace.NEVER)
                                == trace.elements().isEverOpened(cluster)));
  }
}
