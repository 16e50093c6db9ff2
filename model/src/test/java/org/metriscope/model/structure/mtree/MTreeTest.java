package org.metriscope.model.structure.mtree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metriscope.model.Choice;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.data.Generated;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.hierarchy.Tether;
import org.metriscope.model.pseudocode.Cue;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.structure.Bench;
import org.metriscope.model.trace.BuildTrace;
import org.metriscope.model.trace.Trace;

class MTreeTest {
  static Stream<String> policies() {
    return Choice.ids(Promotion.class).stream()
        .flatMap(
            promote ->
                Stream.of("on", "off")
                    .flatMap(
                        confirmed ->
                            Choice.ids(Partition.class).stream()
                                .map(
                                    partition ->
                                        "mtree capacity=5 promote="
                                            + promote
                                            + " confirmed="
                                            + confirmed
                                            + " partition="
                                            + partition)));
  }

  @ParameterizedTest
  @MethodSource("policies")
  void leavesShareOneLevelNodesKeepTheirCapacityAndParentDistancesAreExact(String policy) {
    Built built = Bench.build(policy);
    Hierarchy hierarchy = built.hierarchy();
    assertThat(Bench.nodes(built).skip(1))
        .allMatch(
            node ->
                node.children().size() <= 5
                    && node.children().size() >= (policy.endsWith("balanced") ? 3 : 1));
    for (Element entry : hierarchy.preorder()) {
      if (entry.kind() == Element.Kind.ENTRY && !entry.constraints().isEmpty()) {
        Constraint stored = entry.constraints().get(0);
        assertThat(stored.pivot())
            .isEqualTo(Bench.shell(hierarchy.parent(entry), Rule.COVERING_RADIUS).pivot());
        assertThat(stored instanceof Tether tether ? tether.distance() : ((Shell) stored).low())
            .isEqualTo(built.space().uncounted(stored.pivot(), entry.head()));
        assertThat(entry.isObjectEntry())
            .isEqualTo(hierarchy.level(entry) == hierarchy.height() + 1);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("policies")
  void eachSplitIsAnOverflowAPromotionAPartitionAndNewRadii(String policy) {
    BuildTrace trace =
        Built.record(
            Bench.lane(policy),
            new Generated(Generated.Shape.UNIFORM, 80, 2, 1).load().space("l2"),
            1);
    int[] overflows =
        IntStream.rangeClosed(1, trace.length())
            .filter(at -> trace.frame(at).step() instanceof BuildStep.Overflowed)
            .toArray();
    assertThat(overflows).hasSizeGreaterThan(10);
    for (int at : overflows) {
      assertThat(
              IntStream.rangeClosed(at + 1, at + 3)
                  .mapToObj(later -> trace.frame(later).step().cue()))
          .containsExactly(Cue.PIVOT, Cue.JOIN, Cue.BOUND);
      List<Constraint> ball =
          new Hierarchy(trace.frame(at).root())
              .find(trace.frame(at).step().element())
              .orElseThrow()
              .constraints();
      if (policy.contains("confirmed=on") && !ball.isEmpty()) {
        assertThat(((BuildStep.Promoted) trace.frame(at + 1).step()).pivots())
            .startsWith(ball.get(0).pivot());
      }
      if (policy.contains("m_lb_dist") && !ball.isEmpty()) {
        assertThat(trace.spent(at + 1)).isEqualTo(trace.spent(at));
      }
    }
  }

  @Test
  void theParentFilterSavesDistancesOnTheSameTree() {
    assertThat(Bench.cost("mtree")).isLessThan(Bench.cost("mtree parent-filter=off"));
    Trace trace = Bench.build("mtree").trace(Order.PAPER, Query.inRange(0.05), "0.5,0.5");
    assertThat(trace.objects().savings(trace.length()))
        .containsOnlyKeys(Rule.PARENT_DISTANCE, Rule.COVERING_RADIUS);
  }

  @Test
  void thePapersRangeSearchCostsWhatTheGenericOneDoes() {
    Built built = Bench.build("mtree");
    assertThat(Bench.cost(built, Order.PAPER, Query.inRange(0.1)))
        .isEqualTo(Bench.cost(built, Order.DEPTH_FIRST, Query.inRange(0.1)));
  }

  @Test
  void upperBoundsShrinkTheRadiusBeforeAnyObjectIsFound() {
    Trace trace = Bench.build("mtree").trace(Order.PAPER, Query.nearest(2), "0.5,0.5");
    int firstFind =
        IntStream.rangeClosed(1, trace.length())
            .filter(at -> trace.step(at).improvesAnswer())
            .findFirst()
            .orElseThrow();
    assertThat(trace.radius(firstFind - 1)).isFinite();
  }
}
