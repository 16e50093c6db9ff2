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
  private final Overflow overflow;
  private Node root;

  MTree(Construction construction, int capacity, boolean parentFilter, Splitter splitter) {
    this.construction = construction;
    this.capacity = capacity;
    this.parentFilter = parentFilter;
    this.splitter = splitter;
    this.descent = new Descent(construction, capacity, parentFilter);
    this.overflow = new Overflow(capacity, construction);
    this.root = newNode();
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
    insert(Entry.ofObject(construction.nextId(), object), 0);
  }

  /** Puts an entry in a node of the given height, where a leaf's is 0. */
  private void insert(Entry entry, int height) {
    Node node = root;
    double toRouting = Double.NaN;
    for (int above = root.height(); above > height; above--) {
      construction.accessPages(1);
      Way way = descent.bestWay(node, entry, toRouting);
      Entry chosen = node.entry(way.place());
      toRouting = way.distance();
      if (toRouting + entry.radius() > chosen.radius()) {
        node.setRadius(way.place(), toRouting + entry.radius());
      }
      node = node.subtree(way.place());
      construction.tell(
          () ->
              new BuildStep.Descended(chosen.id(), entry.object(), chosen.ball(), way.distance()));
    }
    Node target = node;
    target.add(entry, toRouting);
    construction.accessPages(2);
    construction.tell(
        () -> new BuildStep.Inserted(target.id, entry.object(), target.size(), capacity));
    while (node.size() > capacity) {
      node = split(node);
    }
  }

  /** Replaces a node by two, and returns their parent. */
  private Node split(Node node) {
    construction.tell(() -> new BuildStep.Overflowed(node.id, node.size(), capacity));
    overflow.takeFrom(node);
    List<Half> halves = splitter.divide(node, overflow);
    Entry old = node.routing();
    Node parent = old == null ? growRoot() : requireNonNull(node.parent());
    double oldToParent = old == null ? Double.NaN : parent.toParent(node.placeInParent());
    if (old != null) {
      parent.remove(node.placeInParent());
    }
    List<Shell> balls = new ArrayList<>();
    for (Half half : halves) {
      Node child = newNode();
      for (int place : half.places()) {
        child.add(node.entry(place), overflow.distance(half.routing(), place));
      }
      int object = node.object(half.routing());
      Entry promoted = new Entry(construction.nextId(), object, child, half.radius(overflow));
      parent.add(
          promoted,
          old != null && old.object() == object ? oldToParent : toRoutingOf(parent, object));
      balls.add(promoted.ball());
    }
    construction.accessPages(2);
    construction.tell(() -> new BuildStep.Bounded(parent.id, balls));
    return parent;
  }

  private double toRoutingOf(Node node, int object) {
    Entry routing = node.routing();
    return routing == null
        ? Double.NaN
        : routing.object() == object ? 0 : construction.distance(routing.object(), object);
  }

  private Node newNode() {
    return new Node(construction.nextId(), capacity);
  }

  private Node growRoot() {
    if (root.height() >= MOST_LEVELS) {
      throw new InputException(
          "On this data the tree's splits are so uneven that it passes "
              + MOST_LEVELS
              + " levels. Use a larger capacity, or an M-tree with partition=balanced.");
    }
    root = newNode();
    return root;
  }

  private void delete(int object) {
    // A distance that is no metric can hide an object from its own balls; then every leaf is tried.
    Node leaf =
        leafOf(object, root, Double.NaN, true)
            .or(() -> leafOf(object, root, Double.NaN, false))
            .orElseThrow();
    leaf.remove(leaf.placeOf(object));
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
      return Optional.of(node).filter(leaf -> leaf.placeOf(object) >= 0);
    }
    for (Way way :
        node.places()
            .filter(place -> !trustsBalls || !descent.cannotCover(node, place, toRouting))
            .mapToObj(place -> new Way(place, construction.distance(node.object(place), object)))
            .sorted(Comparator.comparingDouble(Way::distance))
            .toList()) {
      Entry entry = node.entry(way.place());
      if (!trustsBalls || entry.ball().admits(routing -> way.distance())) {
        construction.tell(() -> new BuildStep.Sought(entry.id(), object, List.of(entry.ball())));
        Optional<Node> found =
            leafOf(object, node.subtree(way.place()), way.distance(), trustsBalls);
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
    for (Node at = leaf; at.parent() != null; at = at.parent(), height++) {
      Node node = at;
      Node parent = at.parent();
      int level = height;
      // A node with no sibling stays if it has anything left, so that its entries have a level to
      // return to.
      if (node.size() < (parent.size() > 1 ? least : 1)) {
        construction.tell(() -> new BuildStep.Underflowed(node.id, node.size(), least));
        parent.remove(node.placeInParent());
        construction.accessPages(1);
        node.places()
            .mapToObj(node::entry)
            .forEach(entry -> reinsertions.add(() -> insert(entry, level)));
        construction.tell(
            () ->
                new BuildStep.Regrouped(parent.id, BuildStep.Regrouping.DISSOLVED, node.size(), 0));
      } else if (node.tighten()) {
        construction.accessPages(1);
        construction.tell(
            () -> new BuildStep.Bounded(node.id, List.of(requireNonNull(node.routing()).ball())));
      }
    }
    reinsertions.forEach(Runnable::run);
    while (root.size() == 1 && !root.isLeaf()) {
      root = root.subtree(0);
      root.becomeRoot();
      construction.tell(
          () -> new BuildStep.Regrouped(root.id, BuildStep.Regrouping.ROOT_REMOVED, 0, 0));
    }
  }
}
