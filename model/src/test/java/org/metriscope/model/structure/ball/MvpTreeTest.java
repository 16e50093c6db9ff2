package org.metriscope.model.structure.ball;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.metriscope.model.build.Ids;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.structure.Bench;

class MvpTreeTest {
  @Test
  void everyNodeHasTwoVantagePointsAndTheSecondCutsEachShellAtItsOwnRadius() {
    Built built = Bench.build("mvp m=3 k=20");
    assertThat(Bench.nodes(built)).allMatch(node -> node.pivots().length == 2);
    List<Element> children = built.hierarchy().root().children();
    assertThat(children).hasSize(9);
    assertThat(children.stream().map(child -> child.constraints().get(0)).distinct()).hasSize(3);
    assertThat(children.stream().map(child -> child.constraints().get(1)).distinct()).hasSize(9);
  }

  @Test
  void aLeafKeepsTheFirstPDistancesOfThePathAndThoseToItsOwnVantagePoints() {
    Hierarchy hierarchy = Bench.build("mvp p=3 k=20").hierarchy();
    assertThat(hierarchy.preorder().stream().filter(Element::isObjectEntry))
        .isNotEmpty()
        .allSatisfy(
            entry -> {
              List<Integer> above =
                  hierarchy.pathTo(entry).stream()
                      .flatMap(node -> Ids.list(node.pivots()).stream())
                      .toList();
              assertThat(entry.constraints().stream().map(Constraint::pivot))
                  .containsExactly(
                      above.get(0),
                      above.get(1),
                      above.get(2),
                      above.get(above.size() - 2),
                      above.get(above.size() - 1));
            });
  }

  @Test
  void theGeneralTreeHasVVantagePointsANodeAndNoneInLeaves() {
    Built built = Bench.build("mvp-general v=5 k=40");
    assertThat(built.hierarchy().root().pivots()).hasSize(5);
    assertThat(built.hierarchy().root().children())
        .hasSize(32)
        .allMatch(leaf -> leaf.pivots().length == 0 && leaf.size() <= 40);
    assertThat(Bench.cost("mvp-general v=5 k=40"))
        .isLessThan(Bench.cost("mvp-general v=5 k=40 p=0") / 2);
  }
}
