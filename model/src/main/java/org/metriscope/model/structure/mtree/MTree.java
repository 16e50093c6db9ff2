package org.metriscope.model.structure.mtree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.metriscope.model.InputException;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.search.Index;

/**
 * The M-tree (Ciaccia, Patella and Zezula 1997, 3.3 and 3.4). Objects are inserted one at a time,
 * each into the nearest ball that covers it. A node that overflows splits and promotes two routing
 * objects, so all leaves stay at one depth. An insertion takes about capacity times height
 * distances.
 */
public final class MTree {
  private static final Parameter<Integer> CAPACITY =
      new Parameter.Whole("capacity", 2, 200, 8, "Most entries in a node.");
  private static final Parameter<Promotion> PROMOTE =
      new Parameter.OneOf<>(
          "promote", Promotion.MM_RAD, "How a split chooses its two routing objects.");
  private static final Parameter<Parameter.Switch> CONFIRMED =
      new Parameter.OneOf<>(
          "confirmed", Parameter.Switch.OFF, "Keep the old routing object as one of the two.");
  private static final Parameter<Partition> PARTITION =
      new Parameter.OneOf<>(
          "partition",
          Partition.HYPERPLANE,
          "Entries go to the nearer routing object, or in equal shares.");
  private static final Parameter<Parameter.Switch> PARENT_FILTER =
      new Parameter.OneOf<>(
          "parent-filter",
          Parameter.Switch.ON,
          "Rule entries out by their stored distance to the parent.");

  /** Splits that keep leaving one entry alone can add a level at every insertion. */
  private static final int MOST_LEVELS = 500;

  public static final Structure STRUCTURE =
      new Structure(
          "mtree",
          "M-tree",
          "A balanced tree of overlapping balls, grown by insertions and splits.",
          "Ciaccia, Patella and Zezula 1997, 3 and 4",
          List.of(CAPACITY, PROMOTE, CONFIRMED, PARTITION, PARENT_FILTER),
          """
      for each object o:
        go down into the nearest ball that covers o, or that grows least #descend
        store o in the leaf #store
        while the node overflows: #overflow
          promote two routing objects #pivot
          partition the entries between them #join
          set both radii; go to the parent #bound
      return the root #done
      """,
          construction -> new MTree(construction).build());

  private final Construction construction;
  private final int capacity;
  private final boolean parentFilter;
  private Node root;
  private int levels = 1;

  private MTree(Construction construction) {
    this.construction = construction;
    this.capacity = construction.get(CAPACITY);
    this.parentFilter = construction.get(PARENT_FILTER) == Parameter.Switch.ON;
    this.root = new Node(construction.nextId());
  }

  private Index build() {
    construction.show(() -> root.freeze(parentFilter));
    for (int object : construction.objects()) {
      insert(object);
    }
    return Index.of(root.freeze(parentFilter), new MTreeSearch());
  }

  /** An entry, and the distance from its routing object to the object being inserted. */
  private record Way(Entry entry, double distance) {}

  private void insert(int object) {
    Node node = root;
    double toRouting = Double.NaN;
    while (!node.isLeaf()) {
      Way way = bestWay(node, object, toRouting);
      Shell before = way.entry.ball();
      node = requireNonNull(way.entry.subtree);
      toRouting = way.distance;
      if (way.distance > way.entry.radius) {
        way.entry.radius = way.distance;
        node.changed();
      }
      construction.tell(() -> new BuildStep.Descended(way.entry.id, object, before, way.distance));
    }
    Node leaf = node;
    leaf.add(new Entry(construction.nextId(), object, null), toRouting);
    construction.tell(() -> new BuildStep.Inserted(leaf.id, object, leaf.entries.size(), capacity));
    while (node.entries.size() > capacity) {
      node = split(node);
    }
  }

  /** The nearest ball that covers the object, or if none does, the one that must grow least. */
  private Way bestWay(Node node, int object, double toRouting) {
    List<Way> ways = new ArrayList<>();
    List<Entry> cannotCover = new ArrayList<>();
    for (Entry entry : node.entries) {
      if (parentFilter && Math.abs(toRouting - entry.toParent) > entry.radius) {
        cannotCover.add(entry);
      } else {
        ways.add(new Way(entry, construction.distance(entry.object, object)));
      }
    }
    return ways.stream()
        .filter(way -> way.distance <= way.entry.radius)
        .min(Comparator.comparingDouble(Way::distance))
        .orElseGet(
            () -> {
              cannotCover.forEach(
                  entry -> ways.add(new Way(entry, construction.distance(entry.object, object))));
              return Collections.min(
                  ways, Comparator.comparingDouble(way -> way.distance - way.entry.radius));
            });
  }

  /** Replaces a node by two, and returns their parent. */
  private Node split(Node node) {
    construction.tell(() -> new BuildStep.Overflowed(node.id, node.entries.size(), capacity));
    Overflow overflow = new Overflow(node, construction);
    List<Half> halves = divide(node, overflow);
    Entry old = node.routing;
    Node parent = node.parent != null ? node.parent : growRoot();
    parent.entries.remove(old);
    List<Shell> balls = new ArrayList<>();
    for (Half half : halves) {
      Node child = new Node(construction.nextId());
      half.places()
          .forEach(
              place -> child.add(overflow.entry(place), overflow.distance(half.routing(), place)));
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
    construction.tell(() -> new BuildStep.Bounded(parent.id, balls));
    return parent;
  }

  private List<Half> divide(Node node, Overflow overflow) {
    Promotion promotion = construction.get(PROMOTE);
    Partition partition = construction.get(PARTITION);
    int[] places =
        promotion.choose(
            overflow,
            construction.get(CONFIRMED) == Parameter.Switch.ON,
            partition,
            construction.random());
    List<Integer> promoted =
        Arrays.stream(places).mapToObj(place -> overflow.entry(place).object).toList();
    construction.tell(() -> new BuildStep.Promoted(node.id, promoted, promotion.id()));
    List<Half> halves = partition.share(overflow, places[0], places[1]);
    construction.tell(
        () ->
            new BuildStep.Joined(
                node.id,
                promoted,
                halves.stream()
                    .map(
                        half ->
                            half.places().stream()
                                .map(place -> overflow.entry(place).object)
                                .toList())
                    .toList(),
                partition == Partition.HYPERPLANE));
    return halves;
  }

  private double toRoutingOf(Node node, int object) {
    Entry routing = node.routing;
    return routing == null
        ? Double.NaN
        : routing.object == object ? 0 : construction.distance(routing.object, object);
  }

  private Node growRoot() {
    if (++levels > MOST_LEVELS) {
      throw new InputException(
          "On this data the M-tree's splits are so uneven that it passes "
              + MOST_LEVELS
              + " levels. Use a larger capacity, with partition=balanced.");
    }
    root = new Node(construction.nextId());
    return root;
  }
}
