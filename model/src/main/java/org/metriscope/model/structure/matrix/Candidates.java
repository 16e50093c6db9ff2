package org.metriscope.model.structure.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Matrix;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.JoinedBranches;
import org.metriscope.model.search.Search;
import org.metriscope.model.search.Step;

/**
 * The objects that a matrix search has neither measured nor eliminated. Those that may be taken
 * next are alive. The others wait: in LAESA until no pivot is left, and in ROAESA until the bound
 * that the first object gave them could be the least.
 */
final class Candidates {
  private final Search search;
  private final Matrix matrix;
  private final int patience;
  private final boolean isLazy;
  private final BitSet hasRow = new BitSet();
  private final List<Integer> measuredPivots = new ArrayList<>();
  private final PriorityQueue<Branch> alive;
  private final Reserve waiting;

  /** Whether those that wait may be taken now, since no row is left to apply. */
  private boolean isPastPivots;

  Candidates(Search search, Matrix matrix, int patience, boolean approximates, boolean isLazy) {
    this.search = search;
    this.matrix = matrix;
    this.patience = patience;
    this.isLazy = isLazy;
    this.alive =
        new PriorityQueue<>(
            approximates
                ? search.query().branchOrder()
                : Comparator.comparingInt(branch -> branch.element().id()));
    Arrays.stream(matrix.pivots()).forEach(hasRow::set);
    List<Element> entries = search.root().element().children();
    BitSet first = isLazy ? hasRow.get(0, 1) : hasRow;
    first.stream().forEach(object -> enliven(Branch.unbounded(entries.get(object))));
    this.waiting = new Reserve(search, matrix, first, approximates);
  }

  private void enliven(Branch branch) {
    if (isSpared(branch) || search.survives(branch)) {
      alive.add(branch);
      search.queued(branch);
    }
  }

  /** Wakes those whose turn has come. */
  boolean remain() {
    if (isLazy) {
      while (!measuredPivots.isEmpty()
          && !waiting.isEmpty()
          && (alive.isEmpty() || waiting.leastKey() <= search.query().key(alive.element()))) {
        Branch woken = waiting.take();
        enliven(search.mayHoldAnswer(woken) ? caughtUp(woken) : woken);
      }
    } else if (alive.isEmpty()) {
      if (!isPastPivots) {
        waiting.queueAll();
      }
      isPastPivots = true;
      waiting.dropAllIfFirstFails();
    }
    return !alive.isEmpty() || (isPastPivots && !waiting.isEmpty());
  }

  private Branch caughtUp(Branch stale) {
    Branch branch = stale;
    for (int pivot : measuredPivots.subList(1, measuredPivots.size())) {
      branch = raised(branch, pivot);
    }
    if (!branch.equals(stale)) {
      List<Branch> changed = List.of(branch);
      search.tell(() -> new Step.Raised(-1, changed));
    }
    return branch;
  }

  Branch takeNext() {
    return isPastPivots ? waiting.take() : alive.remove();
  }

  /** Whether this is a pivot that may not be eliminated yet. */
  boolean isSpared(Branch branch) {
    return measuredPivots.size() < patience && hasRow.get(branch.element().head());
  }

  /** Applies a measured object's row, if it has one, and eliminates. */
  void raiseBy(int pivot) {
    if (!hasRow.get(pivot)) {
      return;
    }
    measuredPivots.add(pivot);
    List<Branch> changed = new ArrayList<>();
    List<Branch> before = List.copyOf(alive);
    alive.clear();
    for (Branch old : before) {
      Branch branch = raised(old, pivot);
      alive.add(branch);
      if (!branch.equals(old)) {
        changed.add(branch);
      }
    }
    Reserve.Effect effect =
        isLazy && measuredPivots.size() > 1 ? Reserve.Effect.NONE : waiting.raiseBy(pivot);
    if (!changed.isEmpty() || !effect.changed().isEmpty()) {
      search.tell(
          () -> new Step.Raised(pivot, new JoinedBranches(List.of(changed, effect.changed()))));
    }
    alive.removeIf(branch -> !isSpared(branch) && !search.survives(branch));
    search.pruned(effect.failed());
  }

  /** The same branch, unless the bound that the query depends on improves. */
  private Branch raised(Branch branch, int pivot) {
    Branch tightened =
        branch.tightened(matrix.between(pivot, branch.element().head()), search.known());
    return tightened.lower() > branch.lower()
            || (search.query().needsUpperBounds() && tightened.upper() < branch.upper())
        ? tightened
        : branch;
  }
}
