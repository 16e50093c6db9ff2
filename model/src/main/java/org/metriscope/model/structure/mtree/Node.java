package org.metriscope.model.structure.mtree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.build.Ids;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.hierarchy.Tether;

/**
 * A node of an M-tree, and its form in the search hierarchy (Hjaltason and Samet 2003, 7.2). Like a
 * page it holds its entries in itself, so an insertion reads them all in a few fetches.
 */
final class Node {
  private static final int[] NONE = {};

  final int id;

  // By place.
  private final int[] entryIds;
  private final int[] objects;
  private final @Nullable Node[] subtrees;
  private final double[] radii;
  private final double[] toParent;

  private int size;
  private @Nullable Node parent;

  /** Null if this node or one below it has changed since it was last frozen. */
  private @Nullable Element frozen;

  /** It has room to overflow by one. */
  Node(int id, int capacity) {
    this.id = id;
    entryIds = new int[capacity + 1];
    objects = new int[capacity + 1];
    subtrees = new Node[capacity + 1];
    radii = new double[capacity + 1];
    toParent = new double[capacity + 1];
  }

  int size() {
    return size;
  }

  boolean isLeaf() {
    return size == 0 || subtrees[0] == null;
  }

  /** A leaf's is 0. */
  int height() {
    int height = 0;
    for (Node at = this; !at.isLeaf(); at = at.subtree(0)) {
      height++;
    }
    return height;
  }

  int object(int place) {
    return objects[place];
  }

  Node subtree(int place) {
    return requireNonNull(subtrees[place]);
  }

  double radius(int place) {
    return radii[place];
  }

  /** An entry's distance to this node's routing object; NaN in the root, which has none. */
  double toParent(int place) {
    return toParent[place];
  }

  Entry entry(int place) {
    return new Entry(entryIds[place], objects[place], subtrees[place], radii[place]);
  }

  IntStream places() {
    return IntStream.range(0, size);
  }

  /** -1 if no entry has this object. */
  int placeOf(int object) {
    return Ids.placeOf(Arrays.copyOf(objects, size), object);
  }

  /** Null at the root. */
  @Nullable Node parent() {
    return parent;
  }

  int placeInParent() {
    return Arrays.asList(requireNonNull(parent).subtrees).indexOf(this);
  }

  /** The entry above that points here; null at the root. */
  @Nullable Entry routing() {
    return parent == null ? null : parent.entry(placeInParent());
  }

  void add(Entry entry, double toRouting) {
    entryIds[size] = entry.id();
    objects[size] = entry.object();
    toParent[size] = toRouting;
    radii[size] = entry.radius();
    subtrees[size++] = entry.subtree();
    if (entry.subtree() != null) {
      entry.subtree().parent = this;
    }
    changed();
  }

  void remove(int place) {
    size--;
    for (Object column : List.of(entryIds, objects, subtrees, radii, toParent)) {
      System.arraycopy(column, place + 1, column, place, size - place);
    }
    subtrees[size] = null;
    changed();
  }

  void setRadius(int place, double radius) {
    radii[place] = radius;
    subtree(place).changed();
  }

  /** Shrinks this node's ball as far as the stored distances allow. True if it shrank. */
  boolean tighten() {
    double needed = places().mapToDouble(place -> toParent[place] + radii[place]).max().orElse(0);
    if (parent == null || needed >= parent.radius(placeInParent())) {
      return false;
    }
    parent.setRadius(placeInParent(), needed);
    return true;
  }

  void becomeRoot() {
    parent = null;
    Arrays.fill(toParent, Double.NaN);
    changed();
  }

  private void changed() {
    for (Node at = this; at != null; at = at.parent) {
      at.frozen = null;
    }
  }

  /**
   * With the parent filter, each entry is an approximate element, measured only if its distance to
   * the parent cannot rule it out. Without it, and in the root, opening a node measures them all.
   */
  Element freeze(boolean parentFilter) {
    if (frozen == null) {
      Entry routing = routing();
      Entry filter = parentFilter ? routing : null;
      int[] measuredOnOpening = filter != null ? NONE : Arrays.copyOf(objects, size);
      List<Element> children = new ArrayList<>(size);
      for (int place = 0; place < size && (filter != null || !isLeaf()); place++) {
        children.add(freezeEntry(place, filter, parentFilter));
      }
      frozen =
          new Element(
              id,
              Element.Kind.NODE,
              routing == null ? List.of() : List.of(routing.ball()),
              isLeaf() ? NONE : measuredOnOpening,
              isLeaf() ? measuredOnOpening : NONE,
              children);
    }
    return frozen;
  }

  private Element freezeEntry(int place, @Nullable Entry filter, boolean parentFilter) {
    int[] object = {objects[place]};
    double distance = toParent[place];
    List<Constraint> stored =
        filter == null
            ? List.of()
            : List.of(
                isLeaf()
                    ? new Shell(filter.object(), distance, distance, Rule.PARENT_DISTANCE)
                    : new Tether(filter.object(), distance, radii[place]));
    return isLeaf()
        ? new Element(entryIds[place], Element.Kind.ENTRY, stored, NONE, object, List.of())
        : new Element(
            entryIds[place],
            Element.Kind.ENTRY,
            stored,
            object,
            NONE,
            List.of(subtree(place).freeze(parentFilter)));
  }
}
