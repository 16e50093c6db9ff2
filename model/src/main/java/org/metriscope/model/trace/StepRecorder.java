package org.metriscope.model.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.metriscope.model.pseudocode.Cue;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Step;

/**
 * Collects a search's steps, and joins runs of queueing or pruning that would be tedious one by
 * one: the thousand rows of a table make one step, while a few subtrees each keep their own.
 */
final class StepRecorder implements Consumer<Step> {
  private static final int MOST_SEPARATE_PRUNES = 3;

  private final List<Step> steps = new ArrayList<>();
  private final Set<Branch> queued = new LinkedHashSet<>();
  private final List<Step.Pruned> pruned = new ArrayList<>();

  private final DiskHistory disk = new DiskHistory();
  private boolean prunesCameFirst;

  @Override
  public void accept(Step step) {
    if (step instanceof Step.Charged charge) {
      if (!charge.reads().isEmpty()) {
        flush();
      }
      disk.add(charge, steps.size() + 1);
    } else if (step instanceof Step.Queued more) {
      prunesCameFirst |= queued.isEmpty() && !pruned.isEmpty();
      queued.addAll(more.branches());
    } else if (step instanceof Step.Pruned more && !more.stops()) {
      if (prunesCameFirst && queued.contains(more.branches().get(0))) {
        flush();
      }
      pruned.add(more);
    } else {
      flush();
      steps.add(step);
    }
  }

  /**
   * Nothing is measured within a run, so its radius is fixed and its steps can be grouped by kind.
   */
  private void flush() {
    if (!prunesCameFirst) {
      flushQueued();
    }
    Map<Boolean, List<Step.Pruned>> byEntry =
        pruned.stream()
            .collect(Collectors.partitioningBy(step -> step.cues().contains(Cue.FILTER)));
    addJoined(requireNonNull(byEntry.get(true)), 1);
    addJoined(requireNonNull(byEntry.get(false)), MOST_SEPARATE_PRUNES);
    flushQueued();
    pruned.clear();
    prunesCameFirst = false;
  }

  private void flushQueued() {
    if (!queued.isEmpty()) {
      steps.add(new Step.Queued(List.copyOf(queued)));
    }
    queued.clear();
  }

  private void addJoined(List<Step.Pruned> run, int mostSeparate) {
    if (run.size() <= mostSeparate) {
      steps.addAll(run);
    } else {
      steps.add(
          new Step.Pruned(
              run.stream().flatMap(step -> step.branches().stream()).toList(),
              run.get(0).radius(),
              false));
    }
  }

  List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  DiskHistory disk() {
    return disk;
  }
}
