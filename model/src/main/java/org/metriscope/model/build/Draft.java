package org.metriscope.model.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Shell;

/** An element while it is being built. It starts with all its objects and hands them down. */
public final class Draft {
  private static final int[] NONE = {};

  private final Construction construction;
  private final int id;
  private final @Nullable Draft parent;
  private final Element.Kind kind;
  private List<? extends Constraint> constraints;
  private final List<Draft> children = new ArrayList<>(0);
  private int[] pivots = NONE;
  private int[] objects;

  /** Null if this draft or one below it has changed since it was last frozen. */
  private @Nullable Element frozen;

  Draft(
      Construction construction,
      @Nullable Draft parent,
      Element.Kind kind,
      List<? extends Constraint> constraints,
      int[] objects) {
    this.construction = construction;
    this.id = construction.nextId();
    this.parent = parent;
    this.kind = kind;
    this.constraints = constraints;
    this.objects = objects;
  }

  public int id() {
    return id;
  }

  public Optional<Draft> parent() {
    return Optional.ofNullable(parent);
  }

  /** Gives each object here an entry of its own, bounded by its stored distances. */
  public void storeAsEntries(IntFunction<List<Shell>> stored) {
    int[] members = objects;
    keep();
    Arrays.stream(members).forEach(object -> add(Element.Kind.ENTRY, stored.apply(object), object));
    construction.tell(
        () ->
            new BuildStep.Stored(
                id, members.length, members.length == 0 ? 0 : stored.apply(members[0]).size()));
  }

  public int[] objects() {
    return objects;
  }

  public int[] pivots() {
    return pivots;
  }

  public List<? extends Constraint> constraints() {
    return constraints;
  }

  public void constrain(List<? extends Constraint> more) {
    List<Constraint> all = new ArrayList<>(constraints);
    all.addAll(more);
    setConstraints(all);
  }

  public void setConstraints(List<? extends Constraint> region) {
    constraints = region;
    changed();
  }

  public int childCount() {
    return children.size();
  }

  public Draft child(int place) {
    return children.get(place);
  }

  public List<Draft> children() {
    return Collections.unmodifiableList(children);
  }

  /**
   * Takes this draft out of the tree if it is an entry or holds nothing, and then any above it that
   * hold nothing.
   */
  public void removeIfEmpty() {
    for (Draft at = this;
        at.parent != null
            && at.children.isEmpty()
            && (at.objects.length == 0 || at.kind == Element.Kind.ENTRY);
        at = at.parent) {
      at.parent.children.remove(at);
      at.parent.changed();
      if (kind == Element.Kind.ENTRY) {
        return;
      }
    }
  }

  public void removeChildren() {
    children.clear();
    changed();
  }

  public void setPivots(int... chosen) {
    pivots = chosen;
    changed();
  }

  /** Keeps only these objects here. The others must go to children. */
  public void keep(int... kept) {
    objects = kept;
    changed();
  }

  public Draft addNode(List<? extends Constraint> region, int[] members) {
    return add(Element.Kind.NODE, region, members);
  }

  public Draft add(Element.Kind childKind, List<? extends Constraint> region, int... members) {
    Draft child = new Draft(construction, this, childKind, region, members);
    children.add(child);
    changed();
    return child;
  }

  private void changed() {
    for (Draft at = this; at != null && at.frozen != null; at = at.parent) {
      at.frozen = null;
    }
  }

  /** The element as it stands now. It shares all that is unchanged with earlier ones. */
  public Element freeze() {
    // Breadth-first and then backwards, since a tree may be too deep for recursion.
    List<Draft> stale = new ArrayList<>(frozen == null ? List.of(this) : List.of());
    for (int i = 0; i < stale.size(); i++) {
      for (Draft child : stale.get(i).children) {
        if (child.frozen == null) {
          stale.add(child);
        }
      }
    }
    for (int i = stale.size() - 1; i >= 0; i--) {
      Draft draft = stale.get(i);
      Element[] below = new Element[draft.children.size()];
      for (int place = 0; place < below.length; place++) {
        below[place] = requireNonNull(draft.child(place).frozen);
      }
      draft.frozen =
          new Element(
              draft.id,
              draft.kind,
              draft.constraints,
              draft.pivots,
              draft.objects,
              Arrays.asList(below));
    }
    return requireNonNull(frozen);
  }
}
