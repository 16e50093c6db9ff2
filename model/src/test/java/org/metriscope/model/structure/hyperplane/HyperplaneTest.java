package org.metriscope.model.structure.hyperplane;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.metriscope.model.build.Ids;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.hierarchy.Tabulated;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.space.Distances;
import org.metriscope.model.structure.Bench;
import org.metriscope.model.trace.Trace;

class HyperplaneTest {
  @Test
  void theGhTreeStoresNoRadiiAndTheBisectorTreeSavesByThem() {
    assertThat(Bench.nodes(Bench.build("gh")).flatMap(node -> node.constraints().stream()))
        .allMatch(Closer.class::isInstance);
    assertThat(Bench.cost("bisector")).isLessThan(Bench.cost("gh"));
  }

  @Test
  void anMbNodeInheritsItsSidesPivotSoThatRadiiNeverGrow() {
    Bench.nodes(Bench.build("mb"))
        .skip(1)
        .filter(node -> !node.children().isEmpty())
        .forEach(
            node -> {
              Shell ball = Bench.shell(node, Rule.COVERING_RADIUS);
              assertThat(node.pivots()).startsWith(ball.pivot());
              assertThat(node.objects()).hasSize(1);
              assertThat(node.children())
                  .allMatch(
                      child -> Bench.shell(child, Rule.COVERING_RADIUS).high() <= ball.high());
            });
  }

  @Test
  void aGnatNodeKeepsAllMSquaredRangesAndEachIsTight() {
    Built built = Bench.build("gnat arity=6");
    List<Element> parts =
        built.hierarchy().root().children().stream()
            .flatMap(entry -> Stream.of(entry, entry.body()))
            .toList();
    assertThat(
            parts.stream()
                .flatMap(part -> part.constraints().stream())
                .filter(Shell.class::isInstance))
        .hasSize(36);
    parts.forEach(
        part ->
            part.constraints().stream()
                .filter(Shell.class::isInstance)
                .forEach(
                    range -> {
                      DoubleSummaryStatistics distances =
                          built
                              .hierarchy()
                              .members(part)
                              .mapToDouble(object -> built.space().uncounted(range.pivot(), object))
                              .summaryStatistics();
                      assertThat(range)
                          .isEqualTo(
                              new Shell(
                                  range.pivot(),
                                  distances.getMin(),
                                  distances.getMax(),
                                  Rule.RANGE));
                    }));
  }

  @Test
  void aGnatsTableGivesTheBoundsOfTheConstraintsThatItShows() {
    Built built = Bench.build("gnat arity=6");
    Distances query = built.space().uncountedFrom("0.3,0.6");
    List<Element> bounded =
        built.hierarchy().preorder().stream().filter(e -> e.constraints().size() > 1).toList();
    assertThat(bounded).extracting(Element::kind).contains(Element.Kind.NODE, Element.Kind.ENTRY);
    for (Element element : bounded) {
      Tabulated table = (Tabulated) element.constraints();
      for (int place = 0; place < table.size(); place++) {
        assertThat(table.lowerBound(place, query)).isEqualTo(table.get(place).lowerBound(query));
        assertThat(table.upperBound(place, query)).isEqualTo(table.get(place).upperBound(query));
      }
    }
  }

  @Test
  void brinsSearchEliminatesSplitPointsUnmeasured() {
    Built built = Bench.build("gnat arity=20");
    Trace trace = built.trace(Order.PAPER, Query.inRange(0.02), "0.3,0.3");
    assertThat(Ids.list(built.hierarchy().root().pivots()))
        .anyMatch(splitPoint -> trace.objects().measuredAt(splitPoint) == Trace.NEVER);
    assertThat(trace.objects().savings(trace.length())).containsOnlyKeys(Rule.RANGE);
  }

  @Test
  void anAdaptiveGnatGivesFullerCellsMoreSplitPoints() {
    List<Integer> arities =
        Bench.build("gnat arity=8 degree=adaptive select=random")
            .hierarchy()
            .root()
            .children()
            .stream()
            .map(Element::body)
            .sorted(Comparator.comparingInt(Element::size))
            .map(cell -> cell.pivots().length)
            .toList();
    assertThat(arities).isSorted();
    assertThat(arities.get(0)).isLessThan(arities.get(7));
  }
}
