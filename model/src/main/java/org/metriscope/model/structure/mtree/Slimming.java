package org.metriscope.model.structure.mtree;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Ids;

/** What sets the Slim-tree apart: its split, and its slim-down (Hjaltason and Samet 2003, 7.1). */
record Slimming(Construction construction, int capacity) {
  /**
   * Moves could go round in a circle, so each family of leaves gets only so many for each entry.
   */
  private static final int MOST_MOVES_PER_ENTRY = 3;

  /**
   * Cuts the longest edge of the minimum spanning tree; among equals, the one that divides most
   * evenly.
   */
  List<Half> split(Node node, Overflow overflow) {
    int[] linkedTo = spanningTree(overflow);
    int cut =
        IntStream.range(1, overflow.size())
            .boxed()
            .max(
                Comparator.<Integer>comparingDouble(
                        place -> overflow.distance(place, linkedTo[place]))
                    .thenComparingInt(
                        place -> -Math.abs(2 * beyond(place, linkedTo).length - overflow.size())))
            .orElseThrow();
    construction.tell(
        () ->
            new BuildStep.Spanned(
                node.id,
                IntStream.range(1, overflow.size())
                    .filter(place -> place != cut)
                    .mapToObj(place -> overflow.objectsAt(place, linkedTo[place]))
                    .toList(),
                overflow.objectsAt(cut, linkedTo[cut]),
                overflow.distance(cut, linkedTo[cut])));
    List<Half> halves =
        Stream.of(beyond(cut, linkedTo), Ids.without(overflow.places(), beyond(cut, linkedTo)))
            .map(
                part ->
                    new Half(
                        Ids.best(part, centre -> -new Half(centre, part).radius(overflow)), part))
            .toList();
    construction.tell(
        () ->
            new BuildStep.Promoted(
                node.id,
                overflow.objectsAt(halves.get(0).routing(), halves.get(1).routing()),
                "least radius"));
    return halves;
  }

  /**
   * Prim's algorithm: for each place but the first, the place that links it to the tree. Ties make
   * a chain, which can be halved.
   */
  private static int[] spanningTree(Overflow overflow) {
    int[] linkedTo = new int[overflow.size()];
    int[] outside = Ids.without(overflow.places(), 0);
    while (outside.length > 0) {
      int next = Ids.best(outside, place -> -overflow.distance(place, linkedTo[place]));
      outside = Ids.without(outside, next);
      for (int place : outside) {
        linkedTo[place] =
            overflow.distance(place, next) <= overflow.distance(place, linkedTo[place])
                ? next
                : linkedTo[place];
      }
    }
    return linkedTo;
  }

  /** The places that hang from this one, with itself. */
  private static int[] beyond(int cut, int[] linkedTo) {
    return IntStream.range(1, linkedTo.length)
        .filter(
            place ->
                IntStream.iterate(place, at -> at != 0, at -> linkedTo[at])
                    .anyMatch(at -> at == cut))
        .toArray();
  }

  void slimDown(Node node) {
    if (node.isLeaf()) {
      return;
    }
    List<Node> children = node.places().mapToObj(node::subtree).toList();
    if (!children.get(0).isLeaf()) {
      children.forEach(this::slimDown);
      return;
    }
    int moves = MOST_MOVES_PER_ENTRY * capacity * children.size();
    while (moves > 0 && children.stream().anyMatch(leaf -> moveFarthest(leaf, children))) {
      moves--;
    }
  }

  /**
   * Moves a leaf's farthest object to a sibling that has room and covers it, if that shrinks the
   * leaf's ball.
   */
  private boolean moveFarthest(Node leaf, List<Node> siblings) {
    int place = Ids.best(leaf.places().toArray(), leaf::toParent);
    if (leaf.size() <= Math.max(1, capacity / 4)
        || leaf.places().filter(other -> leaf.toParent(other) == leaf.toParent(place)).count()
            > 1) {
      return false;
    }
    Entry farthest = leaf.entry(place);
    for (Node sibling : siblings) {
      Entry routing = requireNonNull(sibling.routing());
      double distance =
          sibling.equals(leaf) || sibling.size() == capacity
              ? Double.NaN
              : construction.distance(routing.object(), farthest.object());
      if (distance <= routing.radius()) {
        leaf.remove(place);
        leaf.tighten();
        sibling.add(farthest, distance);
        construction.tell(
            () ->
                new BuildStep.Moved(
                    leaf.id,
                    farthest.object(),
                    routing.object(),
                    requireNonNull(leaf.routing()).ball()));
        return true;
      }
    }
    return false;
  }
}
