package org.metriscope.model.structure.mtree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.metriscope.model.InputException;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.disk.Paging;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.search.Index;
import org.metriscope.model.structure.mtree.Descent.Way;

/**
 * The M-tree (Ciaccia, Patella and Zezula 1997, 3.3 and 3.4). Objects are inserted one at a time,
 * each into the nearest ball that covers it. A node that overflows splits and promotes two routing
 * objects, so all leaves stay at one depth. An insertion takes about capacity times height
 * distances.
 *
 * <p>The paper has no deletion. Here an underfull node is dissolved, and its entries inserted
 * again.
 */
final class MTree {
  /** Divides the entries of a node that overflows. */
  interface Splitter {
    List<Half> divide(Node node, Overflow overflow);
  }

  /** Splits that keep leaving one entry alone can add a level at every insertion. */
  private static final int MOST_LEVELS = 500;

  private final Construction construction;
  private final int capacity;
  private final boolean parentFilter;
  private final Splitter splitter;
  private final Descent descent;
  private Node root;

  MTree(Construction construction, int capacity, boolean parentFilter, Splitter splitter) {
    this.construction = construction;
    this.capacity = capacity;
    this.parentFilter = parentFilter;
    this.splitter = splitter;
    this.descent = new Descent(construction, capacity, parentFilter);
    this.root = new Node(construction.nextId());
    construction.show(() -> root.freeze(parentFilter));
  }

  Node root() {
    return root;
  }

  /** Applies the edits, and gives the tree as it then stands. */
  Index finish() {
    construction.applyEdits(this::insert, this::delete);
    Element tree = root.freeze(parentFilter);
    return Index.of(tree, new MTreeSearch(), Paging.ofTree(tree, 1));
  }

  void insert(int object) {
    insert(new Entry(construction.nextId(), object, null), 0);
  }

  /** Puts an entry in a node of the given height, where a leaf's is 0. */
  private void insert(Entry entry, int height) {
    Node node = root;
    double toRouting = Double.NaN;
    for (int above = root.height(); above > height; above--) {
      construction.accessPages(1);
      Way way = descent.bestWay(node, entry, toRouting);
      Shell before = way.entry().ball();
      node = requireNonNull(way.entry().subtree);
      toRouting = way.distance();
      if (way.distance() + entry.radius > way.entry().radius) {
        way.entry().radius = way.distance() + entry.radius;
        node.changed();
      }
      construction.tell(
          () -> new BuildStep.Descended(way.entry().id, entry.object, before, way.distance()));
    }
    Node target = node;
    target.add(entry, toRouting);
    construction.accessPages(2);
    construction.tell(
        () -> new BuildStep.Inserted(target.id, entry.object, target.entries.size(), capacity));
    while (node.entries.size() > capacity) {
      node = split(node);
    }
  }

  private Way way(Entry entry, int object) {
    return new Way(entry, construction.distance(entry.object, object));
  }

  /** Replaces a node by two, and returns their parent. */
  private Node split(Node node) {
    construction.tell(() -> new BuildStep.Overflowed(node.id, node.entries.size(), capacity));
    Overflow overflow = new Overflow(node, construction);
    List<Half> halves = splitter.divide(node, overflow);
    Entry old = node.routing;
    Node parent = node.parent != null ? node.parent : growRoot();
    parent.entries.remove(old);
    List<Shell> balls = new ArrayList<>();
    for (Half half : halves) {
      Node child = new Node(construction.nextId());
      for (int place : half.places()) {
        child.add(overflow.entry(place), overflow.distance(half.routing(), place));
      }
      Entry promoted =
          new Entry(construction.nextId(), overflow.entry(half.routing()).object, child);
      promoted.radius = half.radius(overflow);
      parent.add(
          promoted,
          old != null && old.object == promoted.object
              ? old.toParent
              : toRoutingOf(parent, promoted.object));
      balls.add(promoted.ball());
    }
    construction.accessPages(2);
    construction.tell(() -> new BuildStep.Bounded(parent.id, balls));
    return parent;
  }

  private double toRoutingOf(Node node, int object) {
    Entry routing = node.routing;
    return routing == null
        ? Double.NaN
        : routing.object == object ? 0 : construction.distance(routing.object, object);
  }

  private Node growRoot() {
    if (root.height() >= MOST_LEVELS) {
      throw new InputException(
          "On this data the tree's splits are so uneven that it passes "
              + MOST_LEVELS
              + " levels. Use a larger capacity, or an M-tree with partition=balanced.");
    }
    root = new Node(construction.nextId());
    return root;
  }

  private void delete(int object) {
    // A distance that is no metric can hide an object from its own balls; then every leaf is tried.
    Node leaf =
        leafOf(object, root, Double.NaN, true)
            .or(() -> leafOf(object, root, Double.NaN, false))
            .orElseThrow();
    leaf.entries.removeIf(entry -> entry.object == object);
    leaf.changed();
    construction.accessPages(1);
    construction.tell(() -> new BuildStep.Removed(leaf.id, object));
    condense(leaf);
  }

  /**
   * Balls overlap, so every one that covers the object may have to be tried. The nearest goes
   * first.
   */
  private Optional<Node> leafOf(int object, Node node, double toRouting, boolean trustsBalls) {
    construction.accessPages(1);
    if (node.isLeaf()) {
      return Optional.of(node)
          .filter(leaf -> leaf.entries.stream().anyMatch(entry -> entry.object == object));
    }
    for (Way way :
        node.entries.stream()
            .filter(entry -> !trustsBalls || !descent.cannotCover(entry, toRouting))
            .map(entry -> way(entry, object))
            .sorted(Comparator.comparingDouble(Way::distance))
            .toList()) {
      if (!trustsBalls || way.entry().ball().admits(routing -> way.distance())) {
        construction.tell(
            () -> new BuildStep.Sought(way.entry().id, object, List.of(way.entry().ball())));
        Optional<Node> found =
            leafOf(object, requireNonNull(way.entry().subtree), way.distance(), trustsBalls);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** From a leaf upward, dissolves underfull nodes and shrinks the balls of the others. */
  private void condense(Node leaf) {
    int least = Math.max(1, capacity / 4);
    List<Runnable> reinsertions = new ArrayList<>();
    int height = 0;
    for (Node at = leaf; at.parent != null; at = at.parent, height++) {
      Node node = at;
      Node parent = at.parent;
      int level = height;
      // A node with no sibling stays if it has anything left, so that its entries have a level to
      // return to.
      if (node.entries.size() < (parent.entries.size() > 1 ? least : 1)) {
        construction.tell(() -> new BuildStep.Underflowed(node.id, node.entries.size(), least));
        parent.entries.remove(node.routing);
        parent.changed();
        construction.accessPages(1);
        node.entries.forEach(entry -> reinsertions.add(() -> insert(entry, level)));
        construction.tell(
            () ->
                new BuildStep.Regrouped(
                    parent.id, BuildStep.Regrouping.DISSOLVED, node.entries.size(), 0));
      } else if (node.tighten()) {
        construction.accessPages(1);
        construction.tell(
            () -> new BuildStep.Bounded(node.id, List.of(requireNonNull(node.routing).ball())));
      }
    }
    reinsertions.forEach(Runnable::run);
    while (root.entries.size() == 1 && !root.isLeaf()) {
      root = requireNonNull(root.entries.get(0).subtree);
      root.becomeRoot();
      construction.tell(
          () -> new BuildStep.Regrouped(root.id, BuildStep.Regrouping.ROOT_REMOVED, 0, 0));
    }
  }
}
