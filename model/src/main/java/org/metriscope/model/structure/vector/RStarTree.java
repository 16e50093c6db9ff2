package org.metriscope.model.structure.vector;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Ids;
import org.metriscope.model.build.Pages;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Structure;
import org.metriscope.model.disk.Paging;
import org.metriscope.model.hierarchy.Box;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.search.DepthFirst;
import org.metriscope.model.search.Index;

/**
 * The R*-tree (Beckmann et al. 1990, as in Digout 2004, 2.1.1): a balanced tree of boxes that keeps
 * their overlap small. The first time that a level overflows in an insertion, it does not split,
 * but inserts its outermost entries again.
 */
public final class RStarTree {
  static final Parameter<Integer> CAPACITY =
      new Parameter.Whole("capacity", 3, 500, 8, "Most entries in a node.");
  private static final Parameter<Parameter.Switch> REINSERT =
      new Parameter.OneOf<>(
          "reinsert",
          Parameter.Switch.ON,
          "Before splitting a node, insert its outermost entries again.");

  private static final double LEAST_FILL = 0.4;
  private static final double REINSERTED_SHARE = 0.3;

  /**
   * Overlap is costly to work out, so only this many of the boxes that grow least are compared by
   * it.
   */
  private static final int MOST_COMPARED = 8;

  static final String LISTING =
      """
      to insert o:
        go down into the box that grows least, or above leaves, overlaps least #seek
        store o in the leaf #store
        if a node overflows: #overflow
          reinsert its outermost entries, or the second time, split it #regroup
      to delete o: remove it from its leaf #remove
        reinsert an underfull node's entries #underflow
      return the root #done
      """;

  public static final Structure STRUCTURE =
      new Structure(
              "rstar",
              "R*-tree",
              "A balanced tree of boxes, which reinserts entries to keep their overlap small.",
              "Beckmann, Kriegel, Schneider and Seeger 1990, as in Digout 2004, 2.1.1",
              List.of(CAPACITY, REINSERT, Pages.SIZE),
              LISTING,
              RStarTree::build)
          .with(Structure.Trait.DYNAMIC)
          .with(Structure.Trait.VECTORS_ONLY);

  /** What a box in the tree's coordinates says of the objects in it. */
  interface Coordinates {
    List<? extends Constraint> region(double[] low, double[] high, boolean isPoint);

    /** Whether an object gets an entry of its own, to be ruled out by before it is measured. */
    default boolean filtersPoints() {
      return false;
    }
  }

  private final Construction construction;
  private final Coordinates coordinates;
  private final IntFunction<double[]> pointOf;
  private final int capacity;
  private final int least;
  private final boolean reinserts;
  private final BitSet levelsReinserted = new BitSet();
  private Rectangle root;

  RStarTree(
      Construction construction,
      Coordinates coordinates,
      IntFunction<double[]> pointOf,
      int capacity,
      boolean reinserts) {
    this.construction = construction;
    this.coordinates = coordinates;
    this.pointOf = pointOf;
    this.capacity = capacity;
    this.least = Math.max(2, (int) (LEAST_FILL * capacity));
    this.reinserts = reinserts;
    this.root = new Rectangle(construction.nextId(), 0);
  }

  private static Index build(Construction construction) {
    Box.Frame frame = construction.ownFrame("The R*-tree");
    RStarTree tree =
        new RStarTree(
            construction,
            (low, high, isPoint) -> List.of(new Box(low, high, frame, Rule.BOX)),
            object -> construction.coordinates(object, "The R*-tree"),
            Pages.capacity(construction, CAPACITY, 2 * construction.objectBytes() + Pages.WORD),
            construction.get(REINSERT) == Parameter.Switch.ON);
    construction.show(tree::freeze);
    construction.insertAll(tree::insert);
    construction.applyEdits(tree::insert, tree::delete);
    return Index.of(tree.freeze(), new DepthFirst(), Paging.ofTree(tree.freeze(), 1));
  }

  void insert(int object) {
    levelsReinserted.clear();
    insert(new Rectangle(construction.nextId(), object, pointOf.apply(object)));
  }

  private void insert(Rectangle entry) {
    Rectangle node = root;
    while (node.height > entry.height + 1) {
      Rectangle child = bestChild(node, entry);
      construction.accessPages(1);
      if (entry.object >= 0) {
        construction.tell(() -> new BuildStep.Sought(child.id, entry.object, List.of()));
      }
      node = child;
    }
    Rectangle target = node;
    target.entries.add(entry);
    target.changed();
    construction.accessPages(2);
    if (entry.object >= 0) {
      construction.tell(
          () -> new BuildStep.Inserted(target.id, entry.object, target.entries.size(), capacity));
    }
    if (target.entries.size() > capacity) {
      overflow(target);
    }
  }

  /** Margins settle it where volumes are all 0, as on a line. */
  private static Rectangle bestChild(Rectangle node, Rectangle entry) {
    record Option(Rectangle child, Rectangle grown) {}
    List<Option> options =
        node.entries.stream()
            .map(child -> new Option(child, Rectangle.around(List.of(child, entry))))
            .sorted(
                Comparator.<Option>comparingDouble(
                        option -> option.grown.volume() - option.child.volume())
                    .thenComparingDouble(option -> option.grown.margin() - option.child.margin())
                    .thenComparingDouble(option -> option.child.volume())
                    .thenComparingInt(option -> option.child.entries.size()))
            .limit(node.height == 1 ? MOST_COMPARED : 1)
            .toList();
    return options.get(
            Ids.best(
                IntStream.range(0, options.size()).toArray(),
                place ->
                    -node.entries.stream()
                        .filter(other -> !other.equals(options.get(place).child))
                        .mapToDouble(
                            other ->
                                options.get(place).grown.overlap(other)
                                    - options.get(place).child.overlap(other))
                        .sum()))
        .child;
  }

  private void overflow(Rectangle node) {
    construction.tell(() -> new BuildStep.Overflowed(node.id, node.entries.size(), capacity));
    if (!reinserts || node.parent == null || levelsReinserted.get(node.height)) {
      split(node);
      return;
    }
    levelsReinserted.set(node.height);
    node.entries.sort(Comparator.comparingDouble(node::offCentre));
    List<Rectangle> outermost =
        takeFrom(node, node.entries.size() - Math.max(1, (int) (REINSERTED_SHARE * capacity)));
    construction.tell(
        () -> new BuildStep.Regrouped(node.id, BuildStep.Regrouping.THINNED, outermost.size(), 0));
    outermost.forEach(this::insert);
  }

  private static List<Rectangle> takeFrom(Rectangle node, int place) {
    List<Rectangle> taken = List.copyOf(node.entries.subList(place, node.entries.size()));
    node.entries.subList(place, node.entries.size()).clear();
    node.changed();
    return taken;
  }

  /**
   * Along the axis whose cuts have the least margins, at the cut with the least overlap, and then
   * the least volume.
   */
  private void split(Rectangle node) {
    record Cut(List<Rectangle> order, int place, Rectangle before, Rectangle after) {}
    Function<List<Rectangle>, Stream<Cut>> cuts =
        order ->
            IntStream.rangeClosed(least, order.size() - least)
                .mapToObj(
                    place ->
                        new Cut(
                            order,
                            place,
                            Rectangle.around(order.subList(0, place)),
                            Rectangle.around(order.subList(place, order.size()))));
    Cut best =
        IntStream.range(0, node.low.length)
            .mapToObj(
                axis ->
                    Stream.<ToDoubleFunction<Rectangle>>of(
                            entry -> entry.low[axis], entry -> entry.high[axis])
                        .flatMap(
                            side ->
                                cuts.apply(
                                    node.entries.stream()
                                        .sorted(Comparator.comparingDouble(side))
                                        .toList()))
                        .toList())
            .min(
                Comparator.comparingDouble(
                    along ->
                        along.stream()
                            .mapToDouble(cut -> cut.before.margin() + cut.after.margin())
                            .sum()))
            .orElseThrow()
            .stream()
            .min(
                Comparator.<Cut>comparingDouble(cut -> cut.before.overlap(cut.after))
                    .thenComparingDouble(cut -> cut.before.volume() + cut.after.volume())
                    .thenComparingInt(cut -> Math.abs(2 * cut.place - cut.order.size())))
            .orElseThrow();
    Collections.copy(node.entries, best.order);
    Rectangle sibling = new Rectangle(construction.nextId(), node.height);
    sibling.entries.addAll(takeFrom(node, best.place));
    sibling.changed();
    if (node.parent == null) {
      root = new Rectangle(construction.nextId(), node.height + 1);
      root.entries.add(node);
    }
    Rectangle parent = node.parent == null ? root : node.parent;
    parent.entries.add(sibling);
    parent.changed();
    construction.accessPages(2);
    construction.tell(
        () -> new BuildStep.Regrouped(parent.id, BuildStep.Regrouping.SPLIT, best.order.size(), 2));
    if (parent.entries.size() > capacity) {
      overflow(parent);
    }
  }

  private void delete(int object) {
    Rectangle leaf = leafOf(object, root).orElseThrow();
    leaf.entries.removeIf(entry -> entry.object == object);
    leaf.changed();
    construction.accessPages(1);
    construction.tell(() -> new BuildStep.Removed(leaf.id, object));
    List<Rectangle> orphans = new ArrayList<>();
    for (Rectangle at = leaf; at.parent != null && at.entries.size() < least; at = at.parent) {
      Rectangle node = at;
      construction.tell(() -> new BuildStep.Underflowed(node.id, node.entries.size(), least));
      orphans.addAll(node.entries);
      at.parent.entries.remove(node);
      at.parent.changed();
    }
    levelsReinserted.clear();
    orphans.forEach(this::insert);
    while (root.height > 0 && root.entries.size() == 1) {
      root = root.entries.get(0);
      root.parent = null;
      root.changed();
      construction.tell(
          () -> new BuildStep.Regrouped(root.id, BuildStep.Regrouping.ROOT_REMOVED, 0, 0));
    }
  }

  private Optional<Rectangle> leafOf(int object, Rectangle node) {
    construction.accessPages(1);
    if (node.height == 0) {
      return Optional.of(node)
          .filter(leaf -> leaf.entries.stream().anyMatch(entry -> entry.object == object));
    }
    for (Rectangle child : node.entries) {
      if (child.contains(pointOf.apply(object))) {
        construction.tell(() -> new BuildStep.Sought(child.id, object, List.of()));
        Optional<Rectangle> found = leafOf(object, child);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  Element freeze() {
    return freeze(root);
  }

  /** The tree, with the pivots that give the query its coordinates at the root. */
  Element freezeUnder(int[] pivots) {
    Element top = freeze();
    return new Element(top.id(), top.kind(), List.of(), pivots, top.objects(), top.children());
  }

  private Element freeze(Rectangle box) {
    boolean isRoot = box.equals(root);
    if (box.frozen == null || box.frozen.constraints().isEmpty() != isRoot) {
      boolean holdsObjects = box.height == 0 && !coordinates.filtersPoints();
      box.frozen =
          new Element(
              box.id,
              box.object >= 0 ? Element.Kind.ENTRY : Element.Kind.NODE,
              isRoot ? List.of() : coordinates.region(box.low, box.high, box.object >= 0),
              new int[0],
              box.object >= 0
                  ? new int[] {box.object}
                  : box.entries.stream()
                      .filter(entry -> holdsObjects)
                      .mapToInt(entry -> entry.object)
                      .toArray(),
              holdsObjects ? List.of() : box.entries.stream().map(this::freeze).toList());
    }
    return box.frozen;
  }
}
