package org.metriscope.model.structure.mtree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.hierarchy.Tether;

/** A node of an M-tree, and its form in the search hierarchy (Hjaltason and Samet 2003, 7.2). */
final class Node {
  private static final int[] NONE = {};

  final int id;
  final List<Entry> entries = new ArrayList<>();

  /** The node above, and the entry there that points here. Both are null at the root. */
  @Nullable Node parent;

  @Nullable Entry routing;

  /** Null if this node or one below it has changed since it was last frozen. */
  private @Nullable Element frozen;

  Node(int id) {
    this.id = id;
  }

  boolean isLeaf() {
    return entries.isEmpty() || entries.get(0).subtree == null;
  }

  void add(Entry entry, double toRouting) {
    entries.add(entry);
    entry.toParent = toRouting;
    if (entry.subtree != null) {
      entry.subtree.parent = this;
      entry.subtree.routing = entry;
    }
    changed();
  }

  /** A leaf's is 0. */
  int height() {
    int height = 0;
    for (Node at = this; !at.isLeaf(); at = requireNonNull(at.entries.get(0).subtree)) {
      height++;
    }
    return height;
  }

  /** Shrinks this node's ball as far as the stored distances allow. True if it shrank. */
  boolean tighten() {
    double needed =
        entries.stream().mapToDouble(entry -> entry.toParent + entry.radius).max().orElse(0);
    if (routing == null || needed >= routing.radius) {
      return false;
    }
    routing.radius = needed;
    changed();
    return true;
  }

  void becomeRoot() {
    parent = null;
    routing = null;
    entries.forEach(entry -> entry.toParent = Double.NaN);
    changed();
  }

  void changed() {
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
      Entry filter = parentFilter ? routing : null;
      int[] measuredOnOpening =
          filter != null ? NONE : entries.stream().mapToInt(entry -> entry.object).toArray();
      List<Element> children = new ArrayList<>();
      for (Entry entry : entries) {
        if (filter != null || entry.subtree != null) {
          children.add(freeze(entry, filter, parentFilter));
        }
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

  private static Element freeze(Entry entry, @Nullable Entry filter, boolean parentFilter) {
    int[] object = {entry.object};
    Node subtree = entry.subtree;
    List<Constraint> stored =
        filter == null
            ? List.of()
            : List.of(
                subtree == null
                    ? new Shell(filter.object, entry.toParent, entry.toParent, Rule.PARENT_DISTANCE)
                    : new Tether(filter.object, entry.toParent, entry.radius));
    return subtree == null
        ? new Element(entry.id, Element.Kind.ENTRY, stored, NONE, object, List.of())
        : new Element(
            entry.id,
            Element.Kind.ENTRY,
            stored,
            object,
            NONE,
            List.of(subtree.freeze(parentFilter)));
  }
}
