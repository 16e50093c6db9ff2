package org.metriscope.model.hierarchy;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

  private static final Element[] CHILDLESS = {};

  private final int id;
  private final Kind kind;
  private final List<Constraint> constraints;
  private final int[] pivots;
  private final int[] objects;
  private final Element[] children;
  private final List<Shell> mean;
  private final int size;
  private final int idLimit;

  // Most elements have one shell and one object. These spare a search the lists that hold them.
  private final @Nullable Shell onlyShell;
  private final int head;
  private final boolean hasPivots;
  private final boolean measuresHeadAlone;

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
    // A copy lies beside its element in memory, so one fetch brings both.
    this.onlyShell =
        constraints.size() == 1 && constraints.get(0) instanceof Shell shell
            ? new Shell(shell.pivot(), shell.low(), shell.high(), shell.rule())
            : null;
    this.children = children.toArray(CHILDLESS);
    this.constraints =
        onlyShell != null
            ? List.of()
            : constraints instanceof Tabulated table ? table : List.copyOf(constraints);
    this.pivots = pivots;
    this.objects = objects;
    this.hasPivots = pivots.length > 0;
    this.head = objects.length > 0 ? objects[0] : hasPivots ? pivots[0] : -1;
    this.measuresHeadAlone =
        hasPivots
            ? pivots.length == 1 && pivots[0] == head && objects.length <= 1
            : objects.length == 1;
    int below = 0;
    int limit = id + 1;
    for (Element child : this.children) {
      below += child.size;
      limit = Math.max(limit, child.idLimit);
    }
    this.idLimit = limit;
    this.size = objects.length + below;
  }

  /** Small, unique in its structure, and kept while the structure is built or changed. */
  public int id() {
    return id;
  }

  /** One more than the largest id in and under this element. */
  public int idLimit() {
    return idLimit;
  }

  public Kind kind() {
    return kind;
  }

  /** True of every object in and under this element. They name pivots of its ancestors. */
  public List<Constraint> constraints() {
    return onlyShell != null ? List.of(onlyShell) : constraints;
  }

  /** Its one constraint, if that is all it has and is a shell. */
  public @Nullable Shell onlyShell() {
    return onlyShell;
  }

  /** What the constraints below refer to. A pivot may be stored here or anywhere else. */
  public int[] pivots() {
    return pivots;
  }

  public boolean hasPivots() {
    return hasPivots;
  }

  /** The objects stored in this element itself. */
  public int[] objects() {
    return objects;
  }

  public List<Element> children() {
    return Collections.unmodifiableList(Arrays.asList(children));
  }

  public int childCount() {
    return children.length;
  }

  public Element child(int place) {
    return children[place];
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
    return head;
  }

  /** Whether its pivots and its own objects are just the head. */
  public boolean measuresHeadAlone() {
    return measuresHeadAlone;
  }

  /** Whether this is an entry with no subtree: a single object. */
  public boolean isObjectEntry() {
    return kind == Kind.ENTRY && children.length == 0;
  }

  /** The subtree that an entry heads, or else this element. */
  public Element body() {
    return kind == Kind.ENTRY && children.length > 0 ? children[0] : this;
  }
}
