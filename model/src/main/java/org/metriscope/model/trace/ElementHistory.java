package org.metriscope.model.trace;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

  /** One rise of an element's bounds: where in which step it is listed, and the rise before it. */
  private record Raise(int position, List<Branch> listed, int place, @Nullable Raise before) {}

  private static final class Life {
    Branch branch;

    /** Null if its bounds never change. */
    @Nullable Raise lastRaise;

    int queuedAt = Trace.NEVER;
    int openedAt = Trace.NEVER;
    int prunedAt = Trace.NEVER;

    Life(Branch branch) {
      this.branch = branch;
    }

    Branch at(int position) {
      if (lastRaise == null) {
        return branch;
      }
      Raise raise = lastRaise;
      while (raise != null && raise.position > position) {
        raise = raise.before;
      }
      return raise == null ? Branch.unbounded(branch.element()) : raise.listed.get(raise.place);
    }

    boolean waitsAt(int position) {
      return queuedAt <= position && position < Math.min(openedAt, prunedAt);
    }
  }

  private final Hierarchy hierarchy;
  private final Comparator<Branch> queueOrder;

  /** By id; null if the search never met the element. */
  private final @Nullable Life[] lives;

  private int nodesMet;
  private int lastRaiseAt;
  private final List<Life> inPruningOrder = new ArrayList<>();

  private final List<Life> everQueued = new ArrayList<>();

  /** In the order in which they would leave if they waited together, with their last bounds. */
  private final Stays<Life> waits;

  /** By position: the branch opened last, until the search ends. */
  private final @Nullable Branch[] visiting;

  ElementHistory(List<Step> steps, Hierarchy hierarchy, Query query, Procedure.Frontier frontier) {
    this.hierarchy = hierarchy;
    this.lives = new Life[hierarchy.idLimit()];
    this.visiting = new Branch[steps.size() + 1];
    for (int position = 1; position <= steps.size(); position++) {
      follow(steps.get(position - 1), position);
    }
    // A list and a stack keep their order, but a queue's changes as bounds rise.
    queueOrder =
        frontier == Procedure.Frontier.QUEUE
            ? query.branchOrder()
            : Comparator.comparing(unused -> 0);
    everQueued.sort(Comparator.comparing(life -> life.branch, queueOrder));
    if (frontier == Procedure.Frontier.STACK) {
      Collections.reverse(everQueued);
    }
    waits =
        new Stays<>(
            everQueued.stream()
                .map(
                    life ->
                        new Stays.Stay<>(
                            life, life.queuedAt, Math.min(life.openedAt, life.prunedAt)))
                .toList());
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
        everQueued.add(life);
      }
    } else if (step instanceof Step.Raised raised) {
      lastRaiseAt = position;
      for (int place = 0; place < raised.branches().size(); place++) {
        Life life = life(raised.branches().get(place));
        life.lastRaise = new Raise(position, raised.branches(), place, life.lastRaise);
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
    Life life = lives[branch.element().id()];
    if (life == null) {
      life = new Life(branch);
      lives[branch.element().id()] = life;
      nodesMet += branch.element().isObjectEntry() ? 0 : 1;
    }
    life.branch = branch;
    return life;
  }

  /** An element under a pruned one is pruned too. */
  public State state(Element element, int position) {
    Life life = life(element);
    if (life != null && life.openedAt <= position) {
      return visiting(position).filter(branch -> branch.element().id() == element.id()).isPresent()
          ? State.VISITING
          : State.OPENED;
    }
    if (life != null && life.waitsAt(position)) {
      return State.WAITING;
    }
    for (Element at = element; at != null; at = hierarchy.parent(at)) {
      Life above = life(at);
      if (above != null && above.prunedAt <= position) {
        return State.PRUNED;
      }
    }
    return State.UNSEEN;
  }

  /** How many elements the search ever met, other than single objects. */
  public int nodesMet() {
    return nodesMet;
  }

  private @Nullable Life life(Element element) {
    return element.id() < lives.length ? lives[element.id()] : null;
  }

  public boolean isEverOpened(Element element) {
    Life life = life(element);
    return life != null && life.openedAt != Trace.NEVER;
  }

  /** The bounds that the search gave an element, if it came that far. */
  public Optional<Branch> branch(Element element) {
    return Optional.ofNullable(life(element)).map(life -> life.branch);
  }

  /** An object's bounds at a position, in a search that raises them step by step. */
  public Branch raisedBy(int position, Element entry) {
    Life life = life(entry);
    return life == null || life.lastRaise == null ? Branch.unbounded(entry) : life.at(position);
  }

  public Optional<Branch> visiting(int position) {
    return Optional.ofNullable(visiting[position]);
  }

  /** The queue or stack, next to leave first. */
  public List<Branch> waiting(int position) {
    List<Life> waiting = waits.at(position);
    List<Branch> branches =
        new AbstractList<>() {
          @Override
          public Branch get(int place) {
            return waiting.get(place).at(position);
          }

          @Override
          public int size() {
            return waiting.size();
          }
        };
    return position < lastRaiseAt ? branches.stream().sorted(queueOrder).toList() : branches;
  }

  public List<Branch> pruned(int position) {
    return inPruningOrder.stream()
        .takeWhile(life -> life.prunedAt <= position)
        .map(life -> life.branch)
        .toList();
  }
}
