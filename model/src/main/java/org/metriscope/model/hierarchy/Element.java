package org.metriscope.model.hierarchy;

import java.util.List;

/**
 * An element of a search hierarchy (Hjaltason and Samet 2003, 2.1): a set of objects that a search
 * either opens or prunes whole. Opening it measures the query's distance to its pivots and its own
 * objects; those distances then bound its children through their constraints.
 *
 * <p>Immutable. For speed its arrays are shared, not copied: never write to them.
 */
public final class Element {
  /** What an element stands for. */
  public enum Kind {
    /** A node of the structure. */
    NODE,
    /**
     * An approximate element (7.2): one object not yet measured, bounded by stored distances alone.
     * If that object heads a subtree, the subtree is its only child.
     */
    ENTRY,
    /** Nodes that are stored together, such as a cluster of cells. Its region is their union. */
    GROUP
  }

  private final int id;
  private final Kind kind;
  private final List<Constraint> constraints;
  private final int[] pivots;
  private final int[] objects;
  private final List<Element> children;
  private final List<Shell> mean;
  private final int size;

  public Element(
      int id,
      Kind kind,
      List<? extends Constraint> constraints,
      int[] pivots,
      int[] objects,
      List<Element> children) {
    this(id, kind, constraints, pivots, objects, children, List.of());
  }

  public static Element group(
      int id, List<? extends Constraint> constraints, List<Shell> mean, List<Element> children) {
    return new Element(
        id, Kind.GROUP, constraints, new int[0], new int[0], children, List.copyOf(mean));
  }

  private Element(
      int id,
      Kind kind,
      List<? extends Constraint> constraints,
      int[] pivots,
      int[] objects,
      List<Element> children,
      List<Shell> mean) {
    this.mean = mean;
    this.id = id;
    this.kind = kind;
    this.constraints = List.copyOf(constraints);
    this.pivots = pivots;
    this.objects = objects;
    this.children = List.copyOf(children);
    int below = 0;
    for (int i = 0; i < children.size(); i++) {
      below += children.get(i).size;
    }
    this.size = objects.length + below;
  }

  /** Small, unique in its structure, and kept while the structure is built or changed. */
  public int id() {
    return id;
  }

  public Kind kind() {
    return kind;
  }

  /** True of every object in and under this element. They name pivots of its ancestors. */
  public List<Constraint> constraints() {
    return constraints;
  }

  /** What the constraints below refer to. A pivot may be stored here or anywhere else. */
  public int[] pivots() {
    return pivots;
  }

  /** The objects stored in this element itself. */
  public int[] objects() {
    return objects;
  }

  public List<Element> children() {
    return children;
  }

  /** A group's mean, as its distance from each pivot. Empty for other elements. */
  public List<Shell> mean() {
    return mean;
  }

  /** The number of objects in and under this element. */
  public int size() {
    return size;
  }

  /** The one object that an entry stands for. */
  public int head() {
    return objects.length > 0 ? objects[0] : pivots[0];
  }

  /** Whether this is an entry with no subtree: a single object. */
  public boolean isObjectEntry() {
    return kind == Kind.ENTRY && children.isEmpty();
  }

  /** The subtree that an entry heads, or else this element. */
  public Element body() {
    return kind == Kind.ENTRY && !children.isEmpty() ? children.get(0) : this;
  }
}
