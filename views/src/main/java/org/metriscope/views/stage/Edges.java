package org.metriscope.views.stage;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.views.figure.Role;

/**
 * The edges of a tree that links objects to their neighbours, with those that a search has walked
 * in colour.
 */
final class Edges {
  private static final int MOST_DRAWN = 5000;

  private Edges() {}

  static List<Accent> of(Moment moment) {
    Hierarchy hierarchy = moment.hierarchy();
    if (hierarchy.root().children().stream().limit(MOST_DRAWN).noneMatch(Edges::isNeighbour)) {
      return List.of();
    }
    Predicate<Element> isWalked =
        node -> moment.role(node) == Role.MEASURED || moment.role(node) == Role.VISITING;
    BiFunction<Stream<Element>, Role, Accent> drawn =
        (nodes, role) ->
            new Accent.Spokes(
                nodes
                    .filter(Edges::isNeighbour)
                    .limit(MOST_DRAWN)
                    .map(
                        node ->
                            new int[] {
                              requireNonNull(hierarchy.parent(node)).pivots()[0], node.pivots()[0]
                            })
                    .toList(),
                role);
    return List.of(
        drawn.apply(
            hierarchy.preorder().stream()
                .filter(
                    node ->
                        hierarchy.preorder().size() <= MOST_DRAWN
                            || node.size() * (MOST_DRAWN / 10L) >= hierarchy.root().size()),
            Role.INK),
        drawn.apply(hierarchy.preorder().stream().filter(isWalked), Role.MEASURED),
        drawn.apply(
            moment.current().stream()
                .flatMap(node -> hierarchy.pathTo(node).stream())
                .filter(isWalked),
            Role.DISTANCE));
  }

  static boolean isNeighbour(Element node) {
    return !node.constraints().isEmpty()
        && node.constraints().get(0).rule() == Rule.NEIGHBOUR_RADIUS;
  }
}
