package org.metriscope.model.structure.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Generated;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;

class VpTreeTest {
  private static final Dataset<double[]> DATA =
      new Generated(Generated.Shape.UNIFORM, 1023, 2, 1).load();

  private static Built build(String... settings) {
    Lane lane = Lane.of("vp", Order.BEST_FIRST);
    for (int i = 0; i < settings.length; i += 2) {
      lane = lane.with(settings[i], settings[i + 1]);
    }
    return Built.of(lane.structure(), lane.settings(), DATA.space("l2"), 1);
  }

  @Test
  void medianCutsBalanceTheTreeAndMeasureEachObjectOnceALevel() {
    Built built = build("select", "random");
    assertThat(built.hierarchy().height()).isEqualTo(9);
    assertThat(built.evaluations())
        .isEqualTo(built.hierarchy().preorder().stream().mapToInt(built.hierarchy()::level).sum());
  }

  @Test
  void arityAndLeafSizeAreKept() {
    for (Element node : build("arity", "4", "leaf", "6").hierarchy().preorder()) {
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
    Element root = build("cut", "midpoint", "bounds", "cutoff").hierarchy().root();
    int pivot = root.pivots()[0];
    DoubleSummaryStatistics distances =
        IntStream.range(0, DATA.size())
            .filter(other -> other != pivot)
            .mapToDouble(other -> DATA.space("l2").uncounted(pivot, other))
            .summaryStatistics();
    assertThat(((Shell) root.children().get(0).constraints().get(0)).high())
        .isCloseTo((distances.getMin() + distances.getMax()) / 2, within(1e-12));
  }

  @Test
  void tightBoundsAndApproximationBothSaveDistances() {
    Query exact = Query.nearest(5);
    assertThat(cost(build(), exact))
        .isLessThan(cost(build("bounds", "cutoff"), exact))
        .isGreaterThan(cost(build(), exact.withEpsilon(1)))
        .isLessThan(20 * DATA.size() / 10);
  }

  private static int cost(Built built, Query query) {
    return new Generated(Generated.Shape.UNIFORM, 20, 2, 2)
        .load().values().stream()
            .mapToInt(
                at ->
                    built
                        .search(Order.BEST_FIRST, query, DATA.space("l2").uncountedFrom(at))
                        .evaluations())
            .sum();
  }

  @Test
  void aSettingOutOfRangeIsRefusedWithItsRange() {
    assertThatThrownBy(() -> build("arity", "1"))
        .hasMessage("arity must be a whole number from 2 to 64, not '1'.");
    assertThatThrownBy(() -> build("fanout", "3"))
        .hasMessageStartingWith("vp has no parameter 'fanout'. It has arity, leaf");
  }
}
