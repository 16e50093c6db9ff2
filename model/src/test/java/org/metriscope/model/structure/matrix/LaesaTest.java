package org.metriscope.model.structure.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metriscope.model.data.Generated;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;
import org.metriscope.model.search.Step;
import org.metriscope.model.structure.Bench;
import org.metriscope.model.trace.Trace;

/** LAESA on more objects than it sorts, or shows as separate branches, at one time. */
class LaesaTest {
  private static final String AT = "0.3,0.55";

  @ParameterizedTest
  @CsvSource({"UNIFORM, 1", "UNIFORM, 40", "UNIFORM, 2500", "GRID, 40", "GRID, 2500"})
  void anUnwatchedSearchMeasuresTheRestInOrderOfTheirBoundsAsAWatchedOneDoes(
      Generated.Shape shape, int k) {
    Built built =
        Built.of(
            Bench.lane("laesa pivots=2"), new Generated(shape, 3000, 2, 1).load().space("l1"), 1);
    Query query = Query.nearest(k);
    IntStream.Builder measured = IntStream.builder();
    Search.run(
        built.index(),
        Order.BEST_FIRST,
        query,
        object -> {
          measured.add(object);
          return built.space().uncountedFrom(AT).to(object);
        },
        null);
    List<Branch> opened =
        Bench.steps(built.trace(Order.BEST_FIRST, query, AT), Step.Opened.class).stream()
            .skip(1)
            .map(Step.Opened::branch)
            .toList();
    assertThat(measured.build().boxed().toList())
        .isEqualTo(opened.stream().map(branch -> branch.element().head()).toList());
    assertThat(opened.subList(2, opened.size()))
        .isSortedAccordingTo(
            Comparator.comparingDouble(Branch::lower)
                .thenComparingInt(branch -> branch.element().head()));
  }

  @Test
  void eachRaiseKeepsTheBoundsOfItsOwnMoment() {
    Trace trace = Bench.build("laesa").trace(Order.BEST_FIRST, Query.nearest(20), AT);
    List<Step.Raised> raises = Bench.steps(trace, Step.Raised.class);
    assertThat(raises.get(0).branches()).hasSize(Bench.DATA.size() - 1);
    for (Step.Raised raise : raises) {
      assertThat(raise.branches())
          .doesNotHaveDuplicates()
          .allMatch(
              branch ->
                  branch.lowerBy().pivot() == raise.pivot()
                      && branch.lower()
                          == branch.lowerBy().lowerBound(trace.objects().distances()));
    }
  }
}
