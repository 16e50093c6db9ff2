package org.metriscope.model.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.structure.Bench;

/** What must hold of a dynamic structure after any update. */
final class Invariants {
  private Invariants() {}

  static void check(Lane lane, Built built) {
    Hierarchy tree = built.hierarchy();
    assertThat(tree.members(tree.root()).sorted().toArray())
        .as("%s", lane)
        .isEqualTo(IntStream.range(0, built.space().size()).toArray());
    // Covering radii, parent distances, cutoffs, rings and boxes are all constraints.
    for (Element element : tree.preorder()) {
      assertThat(
              tree.members(element)
                  .allMatch(
                      object ->
                          element.constraints().stream()
                              .allMatch(
                                  constraint ->
                                      constraint.admits(built.space().uncountedFrom(object)))))
          .as("%s in %s", element.constraints(), lane)
          .isTrue();
    }
    List<Element> nodes = Bench.nodes(built).toList();
    switch (lane.structure().id()) {
      case "mtree", "slim", "rstar" ->
          checkBalanceAndFill(tree, nodes, setting(lane, "capacity"), setting(lane, "capacity"));
      case "vp-dynamic" ->
          checkBalanceAndFill(tree, nodes, setting(lane, "arity"), setting(lane, "leaf"));
      case "sat-dynamic" ->
          assertThat(nodes)
              .allMatch(
                  node ->
                      node.children().stream().filter(child -> !child.isObjectEntry()).count()
                              <= setting(lane, "arity")
                          && (node.size() > 0 || node.equals(tree.root())));
      case "mgrid" -> checkCells(tree, nodes);
      default ->
          assertThat(nodes.stream().filter(node -> node.pivots().length == 0))
              .allMatch(leaf -> leaf.size() <= setting(lane, "k"));
    }
    if (lane.structure().id().equals("rstar") || lane.structure().id().equals("vp-dynamic")) {
      assertThat(nodes)
          .as("%s", lane)
          .allMatch(node -> node.children().size() != 1 || node.children().get(0).isObjectEntry());
    }
  }

  private static int setting(Lane lane, String name) {
    return Integer.parseInt(
        lane.settings()
            .text(
                lane.structure().parameters().stream()
                    .filter(parameter -> parameter.name().equals(name))
                    .findFirst()
                    .orElseThrow()));
  }

  private static void checkBalanceAndFill(
      Hierarchy tree, List<Element> nodes, int mostChildren, int mostObjects) {
    List<Element> leaves =
        nodes.stream()
            .filter(node -> node.children().stream().allMatch(Element::isObjectEntry))
            .toList();
    assertThat(
            leaves.stream()
                .map(
                    leaf ->
                        tree.pathTo(leaf).stream()
                            .filter(above -> above.kind() == Element.Kind.NODE)
                            .count())
                .distinct())
        .hasSize(1);
    assertThat(leaves)
        .allMatch(
            leaf -> leaf.size() <= mostObjects && (leaf.size() > 0 || leaf.equals(tree.root())));
    assertThat(nodes)
        .allMatch(node -> leaves.contains(node) || node.children().size() <= mostChildren);
  }

  /** Only occupied cells are kept, each once, and each in a cluster. */
  private static void checkCells(Hierarchy tree, List<Element> nodes) {
    List<Element> cells = nodes.subList(1, nodes.size());
    assertThat(cells).allMatch(cell -> cell.size() > 0);
    assertThat(tree.root().children())
        .allMatch(cluster -> cluster.kind() == Element.Kind.GROUP && cluster.size() > 0);
    assertThat(cells.stream().mapToInt(Element::size).sum()).isEqualTo(tree.root().size());
  }
}
