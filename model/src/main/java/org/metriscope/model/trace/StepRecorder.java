package org.metriscope.model.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.JoinedBranches;
import org.metriscope.model.search.Step;

/**
 * Collects a search's steps, and joins runs of queueing or pruning that would be tedious one by
 * one: the thousand rows of a table make one step, while a few subtrees each keep their own.
 */
final class StepRecorder implements Consumer<Step> {
  private static final int MOST_SEPARATE_PRUNES = 3;

  private final List<Step> steps = new ArrayList<>(256);
  private final DiskHistory disk = new DiskHistory();

  /** The run so far. */
  private final List<Step.Queued> queued = new ArrayList<>();

  private final List<Step.Pruned> filtered = new ArrayList<>();
  private final List<Step.Pruned> pruned = new ArrayList<>();
  private boolean prunesCameFirst;

  /** The ids of the elements in so many of the run's first queueings. Few runs need them. */
  private Set<Integer> queuedIds = new HashSet<>();

  private int queuedListed;

  @Override
  public void accept(Step step) {
    if (step instanceof Step.Charged charge) {
      if (!charge.reads().isEmpty()) {
        flush();
      }
      disk.add(charge, steps.size() + 1);
    } else if (step instanceof Step.Queued more) {
      prunesCameFirst |= queued.isEmpty() && !(filtered.isEmpty() && pruned.isEmpty());
      queued.add(more);

    } else if (step instanceof Step.Pruned more && !more.stops()) {
      Element element = more.branches().get(0).element();
      // A branch must not be shown as pruned before it is queued.
      if (prunesCameFirst && isQueuedInRun(element)) {
        flush();
      }
      (element.kind() == Element.Kind.ENTRY ? filtered : pruned).add(more);
    } else {
      flush();
      steps.add(step);
    }
  }

  private boolean isQueuedInRun(Element element) {
    for (; queuedListed < queued.size(); queuedListed++) {
      queued.get(queuedListed).branches().forEach(branch -> queuedIds.add(branch.element().id()));
    }
    return queuedIds.contains(element.id());
  }

  /**
   * Nothing is measured within a run, so its radius is fixed and its steps can be grouped by kind.
   */
  private void flush() {
    if (!prunesCameFirst) {
      flushQueued();
    }
    flushPruned(filtered, 1);
    flushPruned(pruned, MOST_SEPARATE_PRUNES);
    flushQueued();
    prunesCameFirst = false;
  }

  private void flushQueued() {
    if (!queued.isEmpty()) {
      steps.add(
          queued.size() == 1
              ? queued.get(0)
              : new Step.Queued(joined(queued, Step.Queued::branches)));
      queued.clear();
      queuedIds = queuedListed == 0 ? queuedIds : new HashSet<>();
      queuedListed = 0;
    }
  }

  private void flushPruned(List<Step.Pruned> run, int mostSeparate) {
    if (run.size() > mostSeparate) {
      steps.add(new Step.Pruned(joined(run, Step.Pruned::branches), run.get(0).radius(), false));
    } else {
      for (int i = 0; i < run.size(); i++) {
        steps.add(run.get(i));
      }
    }
    run.clear();
  }

  private static <S> List<Branch> joined(List<S> run, Function<S, List<Branch>> branchesOf) {
    List<List<Branch>> lists = new ArrayList<>(run.size());
    for (S step : run) {
      lists.add(branchesOf.apply(step));
    }
    return new JoinedBranches(lists);
  }

  List<Step> steps() {
    return steps;
  }

  DiskHistory disk() {
    return disk;
  }
}
