package org.metriscope.model.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.space.Distances;

/**
 * The stack that a listener is shown, for a procedure that works on its structure's own nodes. The
 * procedure decides; this follows it through the hierarchy and reports the branches. With no
 * listener it does nothing, and no branch is made.
 */
public final class ShownStack {
  private final Search search;

  /** Null if no one listens. */
  private final @Nullable Deque<Branch> waiting;

  private Branch opened;

  /** At first the root waits. */
  public ShownStack(Search search) {
    this.search = search;
    this.opened = search.root();
    this.waiting = search.isTraced() ? new ArrayDeque<>(List.of(opened)) : null;
  }

  /** The branch on top is opened. */
  public void open() {
    if (waiting != null) {
      opened = waiting.pop();
      search.open(opened);
    }
  }

  /** The branch on top has failed the pruning test. */
  public void prune() {
    if (waiting != null) {
      search.pruned(List.of(waiting.pop()));
    }
  }

  /** A child of the branch opened last now waits on top. */
  public void push(int place) {
    if (waiting != null) {
      push(place, (child, known) -> child);
    }
  }

  /** Likewise, but what waits is found from that child. */
  public void push(int place, BiFunction<Branch, Distances, Branch> fromChild) {
    if (waiting != null) {
      waiting.push(fromChild.apply(child(place), search.shown()));
      search.queued(waiting.element());
    }
  }

  /** A child of the branch opened last has failed the pruning test without waiting. */
  public void drop(int place) {
    if (waiting != null) {
      search.pruned(List.of(child(place)));
    }
  }

  private Branch child(int place) {
    return opened.child(opened.element().child(place), search.shown());
  }
}
