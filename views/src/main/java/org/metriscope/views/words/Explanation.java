package org.metriscope.views.words;

import java.util.List;
import java.util.function.IntFunction;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Step;
import org.metriscope.model.trace.Trace;
import org.metriscope.views.figure.Role;

/** Why a search did or did not measure an object, and the step that decided it. */
public record Explanation(Caption caption, int position) {
  public static Explanation of(
      int object, Trace trace, Hierarchy hierarchy, IntFunction<String> label) {
    Inequality inequality = new Inequality(trace.query(), trace.objects().distances(), label);
    int measuredAt = trace.objects().measuredAt(object);
    if (measuredAt != Trace.NEVER) {
      return measured(trace, measuredAt, inequality);
    }

    int ruledOutAt = trace.objects().ruledOutAt(object);
    if (ruledOutAt == Trace.NEVER) {
      return new Explanation(
          new Caption(
              "Not measured: its branch still waits in the queue, behind all that was reported.",
              inequality.bound(
                  branchWith(object, hierarchy, trace.elements().waiting(trace.length()))),
              Role.MUTED),
          trace.length());
    }
    Step.Pruned step = (Step.Pruned) trace.step(ruledOutAt);
    Branch branch = branchWith(object, hierarchy, step.branches());
    Narrator narrator = new Narrator(trace, hierarchy.objectLimit(), label);
    return new Explanation(
        new Caption(
            "Skipped: it lies "
                + narrator.whereabouts(branch, step.radius())
                + ", so "
                + narrator.hopeless(branch, step.radius(), true)
                + ".",
            inequality.of(branch, step.radius()),
            Role.BOUND),
        ruledOutAt);
  }

  private static Branch branchWith(int object, Hierarchy hierarchy, List<Branch> branches) {
    return branches.stream()
        .filter(branch -> hierarchy.members(branch.element()).anyMatch(member -> member == object))
        .findFirst()
        .orElseThrow();
  }

  private static Explanation measured(Trace trace, int position, Inequality inequality) {
    Branch branch = trace.elements().visiting(position).orElseThrow();
    int openedAt = position;
    while (!(trace.step(openedAt) instanceof Step.Opened opened)) {
      openedAt--;
    }
    String distance = Digits.of(((Step.Measured) trace.step(position)).distance());
    String why =
        trace.step(position) instanceof Step.Measured found && found.asPivot() && openedAt > 1
            ? "it is a pivot of a branch that was not ruled out"
            : openedAt == 1
                ? "it is met at the root, before anything can be ruled out"
                : trace.query().verdict(branch, opened.radius()) == Query.Verdict.MAY_HOLD
                    ? "the bound on its branch did not rule it out"
                    : trace.matrix().isPresent()
                        ? "it is a pivot, and too few had been measured to drop any"
                        : "its cluster is read whole";
    return new Explanation(
        new Caption(
            "Measured, at " + distance + ": " + why + ".",
            trace.ranksIncrementally()
                ? inequality.bound(branch)
                : inequality.of(branch, opened.radius()),
            Role.MEASURED),
        position);
  }
}
