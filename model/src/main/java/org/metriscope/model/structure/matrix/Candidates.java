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
  private final PriorityQueue<Branch> waiting;

  Candidates(Search search, Matrix matrix, int patience, Comparator<Branch> order, boolean isLazy) {
    this.search = search;
    this.matrix = matrix;
    this.patience = patience;
    this.isLazy = isLazy;
    this.alive = new PriorityQueue<>(order);
    this.waiting = new PriorityQueue<>(order);
    Arrays.stream(matrix.pivots()).forEach(hasRow::set);
    for (Element entry : search.root().element().children()) {
      if (isLazy ? alive.isEmpty() : hasRow.get(entry.head())) {
        enliven(Branch.unbounded(entry));
      } else {
        waiting.add(Branch.unbounded(entry));
      }
    }
  }

  private void enliven(Branch branch) {
    if (isSpared(branch) || search.survives(branch)) {
      alive.add(branch);
      search.queued(branch);
    }
  }

  /** Wakes those whose turn has come. */
  boolean remain() {
    boolean wakesAll = alive.isEmpty() && !isLazy;
    boolean wakesNearest = isLazy && !measuredPivots.isEmpty();
    while (!waiting.isEmpty()
        && (wakesAll
            || alive.isEmpty()
            || (wakesNearest
                && search.query().key(waiting.element()) <= search.query().key(alive.element())))) {
      Branch woken = waiting.remove();
      enliven(wakesNearest && search.mayHoldAnswer(woken) ? caughtUp(woken) : woken);
    }
    return !alive.isEmpty();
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
    return alive.remove();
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
    List<PriorityQueue<Branch>> updated =
        isLazy && measuredPivots.size() > 1 ? List.of(alive) : List.of(alive, waiting);
    List<Branch> changed = new ArrayList<>();
    for (PriorityQueue<Branch> queue : updated) {
      List<Branch> before = List.copyOf(queue);
      queue.clear();
      for (Branch old : before) {
        Branch branch = raised(old, pivot);
        queue.add(branch);
        if (!branch.equals(old)) {
          changed.add(branch);
        }
      }
    }
    if (!changed.isEmpty()) {
      search.tell(() -> new Step.Raised(pivot, changed));
    }
    updated.forEach(
        queue -> queue.removeIf(branch -> !isSpared(branch) && !search.survives(branch)));
  }

  /** The same branch, unless the bound that the query depends on improves. */
  private Branch raised(Branch branch, int pivot) {
    Branch tightened =
        branch.tightened(matrix.between(pivot, branch.element().head()), search.known());
    boolean needsUpper = search.query().seeksFarthest() || search.query().minDistance() > 0;
    return tightened.lower() > branch.lower() || (needsUpper && tightened.upper() < branch.upper())
        ? tightened
        : branch;
  }
}
