package org.metriscope.views.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metriscope.model.data.Generated;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.search.Order;

class ExhibitTest {
  private static Scenario uniform(int dimension, String metric) {
    return Scenario.of(new Generated(Generated.Shape.UNIFORM, 200, dimension, 1), metric);
  }

  private static List<Lane> lanes(String... structures) {
    return Stream.of(structures).map(id -> Lane.of(id, Order.BEST_FIRST)).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 6})
  void otherStructuresOnTheSameDataKeepItsLayout(int dimension) {
    Scenario scenario = uniform(dimension, "l2");
    Exhibit first = Exhibit.of(scenario.withLanes(lanes("vp")), null);
    Exhibit second = Exhibit.of(scenario.withLanes(lanes("gnat", "mtree")), first);
    assertThat(second.layouts())
        .hasSize(2)
        .allSatisfy(layout -> assertThat(layout).isSameAs(first.layout()));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 6})
  void anotherMetricGetsItsOwnLayout(int dimension) {
    Exhibit first = Exhibit.of(uniform(dimension, "l2").withLanes(lanes("vp")), null);
    Exhibit second = Exhibit.of(uniform(dimension, "l1").withLanes(lanes("vp")), first);
    assertThat(second.layout().space()).isNotEqualTo(first.layout().space());
  }
}
