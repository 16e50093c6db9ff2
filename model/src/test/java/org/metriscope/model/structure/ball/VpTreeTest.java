package org.metriscope.model.structure.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Generated;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Step;
import org.metriscope.model.structure.Bench;
import org.metriscope.model.trace.Trace;

class VpTreeTest {
  @Test
  void medianCutsBalanceTheTreeAndMeasureEachObjectOnceALevel() {
    Built built = Bench.build("vp select=random");
    assertThat(built.hierarchy().height()).isEqualTo(9);
    assertThat(built.evaluations())
        .isEqualTo(Bench.nodes(built).mapToInt(built.hierarchy()::level).sum());
  }

  @Test
  void arityAndLeafSizeAreKept() {
    for (Element node : Bench.build("vp arity=4 leaf=6").hierarchy().preorder()) {
      if (node.size() <= 6) {
        assertThat(node.children()).isEmpty();
      } else {
        assertThat(node.children())
            .hasSize(4)
            .allMatch(child -> Math.abs(child.size() - (node.size() - 1) / 4.0) < 1);
      }
    }
  }

  @Test
  void aMidpointCutLiesHalfwayBetweenTheNearestAndFarthest() {
    Built built = Bench.build("vp cut=midpoint bounds=cutoff");
    Element root = built.hierarchy().root();
    int pivot = root.pivots()[0];
    DoubleSummaryStatistics distances =
        IntStream.range(0, root.size())
            .filter(other -> other != pivot)
            .mapToDouble(other -> built.space().uncounted(pivot, other))
            .summaryStatistics();
    assertThat(Bench.shell(root.children().get(0), Rule.CUTOFF).high())
        .isCloseTo((distances.getMin() + distances.getMax()) / 2, within(1e-12));
  }

  @ParameterizedTest
  @EnumSource(Generated.Shape.class)
  void theRecursiveSearchTakesTheStepsOfDepthFirst(Generated.Shape shape) {
    Dataset<double[]> data = new Generated(shape, 200, 2, 1).load();
    for (String lane : List.of("vp", "vp bounds=cutoff")) {
      Built built = Built.of(Bench.lane(lane), data.space("l1"), 1);
      for (Query query : List.of(Query.nearest(1), Query.nearest(7), Query.inRange(0.2))) {
        for (String at : List.of("0.4,0.6", "3,-1", data.domain().format(data.values().get(5)))) {
          Trace recursive = built.trace(Order.PAPER, query, at);
          assertThat(recursive.procedure().pseudocode(query).title()).isEqualTo("vp-tree search");
          assertThat(Bench.steps(recursive, Step.class))
              .isEqualTo(Bench.steps(built.trace(Order.DEPTH_FIRST, query, at), Step.class));
        }
      }
    }
  }

  @Test
  void tightBoundsAndApproximationBothSaveDistances() {
    assertThat(Bench.cost("vp"))
        .isLessThan(Bench.cost("vp bounds=cutoff"))
        .isLessThan(Bench.cost("scan") / 10)
        .isGreaterThan(
            Bench.cost(Bench.build("vp"), Order.BEST_FIRST, Query.nearest(5).withEpsilon(1)));
  }

  @Test
  void aSettingOutOfRangeIsRefusedWithItsRange() {
    assertThatThrownBy(() -> Bench.lane("vp arity=1"))
        .hasMessage("arity must be a whole number from 2 to 64, not '1'.");
    assertThatThrownBy(() -> Bench.lane("vp fanout=3"))
        .hasMessageStartingWith("vp has no parameter 'fanout'. It has arity, leaf");
  }
}
