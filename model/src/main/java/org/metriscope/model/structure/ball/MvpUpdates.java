package org.metriscope.model.structure.ball;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Ids;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.space.Distances;

/**
 * Updates of the general mvp-tree (Bozkaya and Özsoyoğlu 1999, 7.2). A leaf that overflows becomes
 * a subtree, so the tree grows where the insertions are, and may lose its balance. A deleted
 * vantage point stays on as a pivot.
 *
 * @param remember keeps a distance in an object's PATH
 * @param rebuild makes a leaf or a subtree of a node that holds just its objects
 */
record MvpUpdates(
    Construction construction,
    Draft root,
    int leafSize,
    BiConsumer<Integer, Shell> remember,
    Consumer<Draft> rebuild) {
  void insert(int object) {
    Draft node = root;
    while (node.pivots().length > 0) {
      Distances distances = measure(node, object);
      Arrays.stream(node.pivots())
          .forEach(pivot -> remember.accept(object, Shell.stored(pivot, distances.to(pivot))));
      Draft child = childFor(node, distances);
      construction.tell(() -> new BuildStep.Sought(child.id(), object, shells(child)));
      node = child;
    }
    Draft leaf = node;
    int[] members = Ids.plus(members(leaf), object);
    leaf.removeChildren();
    leaf.keep(members);
    construction.tell(() -> new BuildStep.Inserted(leaf.id(), object, members.length, leafSize));
    if (members.length > leafSize) {
      construction.tell(() -> new BuildStep.Overflowed(leaf.id(), members.length, leafSize));
    }
    rebuild.accept(leaf);
  }

  private Distances measure(Draft node, int object) {
    Map<Integer, Double> distances =
        Arrays.stream(node.pivots())
            .boxed()
            .collect(
                Collectors.toMap(
                    pivot -> pivot,
                    pivot -> pivot == object ? 0 : construction.distance(pivot, object)));
    return pivot -> distances.getOrDefault(pivot, Double.NaN);
  }

  /**
   * The child whose shells hold the object. If it falls in a gap between them, the nearest grows to
   * take it.
   */
  private static Draft childFor(Draft node, Distances distances) {
    Draft child =
        node.children().stream()
            .min(
                Comparator.comparingDouble(
                    candidate ->
                        shells(candidate).stream()
                            .mapToDouble(shell -> shell.lowerBound(distances))
                            .max()
                            .orElse(0)))
            .orElseGet(
                () ->
                    node.addNode(
                        Arrays.stream(node.pivots())
                            .mapToObj(
                                pivot -> new Shell(pivot, 0, Double.POSITIVE_INFINITY, Rule.CUTOFF))
                            .toList(),
                        new int[0]));
    child.setConstraints(
        shells(child).stream()
            .map(
                shell ->
                    new Shell(
                        shell.pivot(),
                        Math.min(shell.low(), distances.to(shell.pivot())),
                        Math.max(shell.high(), distances.to(shell.pivot())),
                        shell.rule()))
            .toList());
    return child;
  }

  private static List<Shell> shells(Draft node) {
    return node.constraints().stream().map(Shell.class::cast).toList();
  }

  private static int[] members(Draft leaf) {
    return Stream.concat(Stream.of(leaf), leaf.children().stream())
        .flatMapToInt(part -> Arrays.stream(part.objects()))
        .toArray();
  }

  /** Shells touch at their cuts, so more than one may have to be tried. */
  void delete(int object) {
    // A distance that is no metric cannot hide the object: its shells were set from these same
    // distances.
    Deque<Draft> toTry = new ArrayDeque<>(List.of(root));
    while (!remove(object, toTry.element())) {
      Draft node = toTry.pop();
      if (node.pivots().length > 0) {
        Distances distances = measure(node, object);
        node.children().stream()
            .filter(
                child -> child.constraints().stream().allMatch(shell -> shell.admits(distances)))
            .forEach(toTry::push);
      }
      construction.tell(
          () -> new BuildStep.Sought(toTry.element().id(), object, shells(toTry.element())));
    }
  }

  private boolean remove(int object, Draft node) {
    if (!Ids.contains(node.pivots().length > 0 ? node.objects() : members(node), object)) {
      return false;
    }
    node.keep(Ids.without(node.objects(), object));
    node.children().stream()
        .filter(entry -> node.pivots().length == 0 && Ids.contains(entry.objects(), object))
        .findFirst()
        .ifPresent(Draft::removeIfEmpty);
    construction.tell(() -> new BuildStep.Removed(node.id(), object));
    node.removeIfEmpty();
    return true;
  }
}
