package org.metriscope.model.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Step;

/** The position at which each element that a search met was queued, opened or pruned. */
public final class ElementHistory {
  /** Where an element stands in a search. */
  public enum State {
    UNSEEN,
    WAITING,
    VISITING,
    OPENED,
    PRUNED
  }

  private static final class Life {
    Branch branch;

    /** By position, its bounds from then on; null if they never change. */
    @Nullable NavigableMap<Integer, Branch> raises;

    int queuedAt = Trace.NEVER;
    int openedAt = Trace.NEVER;
    int prunedAt = Trace.NEVER;

    Life(Branch branch) {
      this.branch = branch;
    }

    Branch at(int position) {
      if (raises == null) {
        return branch;
      }
      Map.Entry<Integer, Branch> last = raises.floorEntry(position);
      return last == null ? Branch.unbounded(branch.element()) : last.getValue();
    }

    boolean waitsAt(int position) {
      return queuedAt <= position && position < Math.min(openedAt, prunedAt);
    }
  }

  private final Hierarchy hierarchy;
  private final Comparator<Branch> queueOrder;
  private final Map<Integer, Life> lives = new HashMap<>();
  private final List<Life> inPruningOrder = new ArrayList<>();

  /** All that were ever queued, in the order in which they would leave if they waited together. */
  private final List<Life> inLeavingOrder = new ArrayList<>();

  /** By position: the branch opened last, until the search ends. */
  private final @Nullable Branch[] visiting;

  ElementHistory(List<Step> steps, Hierarchy hierarchy, Query query, Procedure.Frontier frontier) {
    this.hierarchy = hierarchy;
    this.visiting = new Branch[steps.size() + 1];
    for (int position = 1; position <= steps.size(); position++) {
      follow(steps.get(position - 1), position);
    }
    // A list and a stack keep their order, but a queue's changes as bounds rise.
    queueOrder =
        frontier == Procedure.Frontier.QUEUE
            ? query.branchOrder()
            : Comparator.comparing(unused -> 0);
    inLeavingOrder.sort(Comparator.comparing(life -> life.branch, queueOrder));
    if (frontier == Procedure.Frontier.STACK) {
      Collections.reverse(inLeavingOrder);
    }
  }

  private void follow(Step step, int position) {
    visiting[position] = step instanceof Step.Finished ? null : visiting[position - 1];
    if (step instanceof Step.Opened opened) {
      life(opened.branch()).openedAt = position;
      visiting[position] = opened.branch();
    } else if (step instanceof Step.Queued queued) {
      for (Branch branch : queued.branches()) {
        Life life = life(branch);
        life.queuedAt = position;
        inLeavingOrder.add(life);
      }
    } else if (step instanceof Step.Raised raised) {
      for (Branch branch : raised.branches()) {
        Life life = life(branch);
        life.raises = life.raises == null ? new TreeMap<>() : life.raises;
        life.raises.put(position, branch);
      }
    } else if (step instanceof Step.Pruned pruned) {
      for (Branch branch : pruned.branches()) {
        Life life = life(branch);
        life.prunedAt = position;
        inPruningOrder.add(life);
      }
    }
  }

  private Life life(Branch branch) {
    Life life = lives.computeIfAbsent(branch.element().id(), id -> new Life(branch));
    life.branch = branch;
    return life;
  }

  /** An element under a pruned one is pruned too. */
  public State state(Element element, int position) {
    Life life = lives.get(element.id());
    if (life != null && life.openedAt <= position) {
      return visiting(position).filter(branch -> branch.element().id() == element.id()).isPresent()
          ? State.VISITING
          : State.OPENED;
    }
    if (life != null && life.waitsAt(position)) {
      return State.WAITING;
    }
    for (Element at = element; at != null; at = hierarchy.parent(at)) {
      Life above = lives.get(at.id());
      if (above != null && above.prunedAt <= position) {
        return State.PRUNED;
      }
    }
    return State.UNSEEN;
  }

  public boolean isEverOpened(Element element) {
    Life life = lives.get(element.id());
    return life != null && life.openedAt != Trace.NEVER;
  }

  /** The bounds that the search gave an element, if it came that far. */
  public Optional<Branch> branch(Element element) {
    return Optional.ofNullable(lives.get(element.id())).map(life -> life.branch);
  }

  /** An object's bounds at a position, in a search that raises them step by step. */
  public Branch raisedBy(int position, Element entry) {
    Life life = lives.get(entry.id());
    return life == null || life.raises == null ? Branch.unbounded(entry) : life.at(position);
  }

  public Optional<Branch> visiting(int position) {
    return Optional.ofNullable(visiting[position]);
  }

  /** The queue or stack, next to leave first. */
  public List<Branch> waiting(int position) {
    return inLeavingOrder.stream()
        .filter(life -> life.waitsAt(position))
        .map(life -> life.at(position))
        .sorted(queueOrder)
        .toList();
  }

  public List<Branch> pruned(int position) {
    return inPruningOrder.stream()
        .takeWhile(life -> life.prunedAt <= position)
        .map(life -> life.branch)
        .toList();
  }
}
