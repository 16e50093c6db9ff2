package org.metriscope.views.words;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.metriscope.model.Decimals;
import org.metriscope.model.hierarchy.Box;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Step;
import org.metriscope.model.trace.Trace;
import org.metriscope.views.figure.Role;

/** Says what each step of a search does, and why it may. */
public final class Narrator {
  private static final int MOST_BOUNDS_LISTED = 5;

  private final Trace trace;
  private final Query query;
  private final int objects;
  private final IntFunction<String> label;
  private final Inequality inequality;

  public Narrator(Trace trace, int objects, IntFunction<String> label) {
    this.trace = trace;
    this.query = trace.query();
    this.objects = objects;
    this.label = label;
    this.inequality = new Inequality(query, trace.objects().distances(), label);
  }

  public Caption at(int position) {
    if (position == 0) {
      return ready();
    }
    Step step = trace.step(position);
    if (step instanceof Step.Opened opened) {
      return opened(opened);
    }
    if (step instanceof Step.Measured measured) {
      return measured(measured, position);
    }
    if (step instanceof Step.RingLaid ring) {
      return ringLaid(ring, position);
    }
    if (step instanceof Step.Raised raised) {
      return raised(raised);
    }
    if (step instanceof Step.PivotsChosen chosen) {
      return new Caption(
          "Prune with the first pivot and those nearest to q.",
          chosen.pivots().stream()
                  .limit(3)
                  .map(
                      pivot ->
                          distance(new Neighbour(pivot, trace.objects().distances().to(pivot))))
                  .collect(joining(", "))
              + (chosen.pivots().size() > 3 ? ", …" : ""),
          Role.MEASURED);
    }
    if (step instanceof Step.Tightened tightened) {
      return new Caption(
          "Upper bounds promise "
              + Decimals.count(query.k(), "object")
              + " this near: r shrinks to "
              + Digits.ofBound(tightened.radius())
              + ".",
          inequality.bound(tightened.promising(), true),
          Role.ANSWER);
    }
    if (step instanceof Step.Accepted accepted) {
      return accepted(accepted, trace.radius(position - 1));
    }
    if (step instanceof Step.Queued queued) {
      return queued(queued.branches());
    }
    if (step instanceof Step.Pruned pruned) {
      return pruned(pruned);
    }
    if (step instanceof Step.Held held) {
      return new Caption(
          "Queue "
              + label.apply(held.found().object())
              + " at its true distance, to wait for its turn.",
          distance(held.found()),
          Role.MEASURED);
    }
    if (step instanceof Step.Reported reported) {
      return new Caption(
          "Report "
              + label.apply(reported.found().object())
              + " as "
              + Names.ordinal(reported.rank())
              + ": nothing in the queue can be "
              + (query.epsilon() > 0 ? "much " : "")
              + (query.seeksFarthest() ? "farther." : "nearer."),
          distance(reported.found()),
          Role.ANSWER);
    }
    return finished();
  }

  private Caption ready() {
    String goal =
        switch (query.kind()) {
          case RANGE -> "Find every object within r of q.";
          case NEAREST ->
              "Find the " + (query.k() == 1 ? "object" : query.k() + " objects") + " nearest to q.";
          case FARTHEST ->
              "Find the "
                  + (query.k() == 1 ? "object" : query.k() + " objects")
                  + " farthest from q.";
          case RANK, RANK_FARTHEST ->
              trace.ranksIncrementally()
                  ? "Report the objects one by one, "
                      + (query.seeksFarthest() ? "farthest" : "nearest")
                      + " first."
                  : "This order cannot rank one by one: it seeks all " + query.k() + " at once.";
        };
    return new Caption(
        goal,
        "A linear scan would measure " + Decimals.count(objects, "distance") + ".",
        Role.MUTED);
  }

  private Caption opened(Step.Opened step) {
    Branch branch = step.branch();
    Element element = branch.element();
    if (element.size() >= objects
        && branch.lowerBy() == null
        && branch.upperBy() == null
        && trace.step(1).equals(step)) {
      return new Caption(
          "Start at the root, which holds all " + Decimals.count(objects, "object") + ".",
          test(branch, step.radius()),
          Role.MEASURED);
    }
    String what =
        element.isObjectEntry()
            ? "Take up " + label.apply(element.head())
            : element.kind() == Element.Kind.ENTRY
                ? "Take up the entry of " + label.apply(element.head())
                : "Open a "
                    + (element.kind() == Element.Kind.GROUP ? "cluster" : "branch")
                    + " of "
                    + Decimals.count(element.size(), "object");
    String why =
        query.verdict(branch, step.radius()) != Query.Verdict.MAY_HOLD
                && !trace.ranksIncrementally()
            ? trace.matrix().isPresent()
                ? "it is a pivot, and none may be dropped yet"
                : "it is read with the rest of its cluster"
            : trace.frontier() == Procedure.Frontier.QUEUE
                ? "its bound is the best in the queue"
                : "its bound does not rule it out";
    return new Caption(what + ": " + why + ".", test(branch, step.radius()), Role.MEASURED);
  }

  private String test(Branch branch, double radius) {
    return trace.ranksIncrementally() ? inequality.bound(branch) : inequality.of(branch, radius);
  }

  private Caption raised(Step.Raised step) {
    String whose =
        step.branches().size() == 1
            ? label.apply(step.branches().get(0).element().head()) + "'s bound"
            : "the bounds of " + Decimals.count(step.branches().size(), "object");
    Branch best = Collections.min(step.branches(), query.branchOrder());
    return new Caption(
        step.pivot() < 0
            ? "Wake " + label.apply(best.element().head()) + ", and bring its bound up to date."
            : "The row of " + label.apply(step.pivot()) + " tightens " + whose + ", at no cost.",
        inequality.bound(best),
        Role.MEASURED);
  }

  private Caption ringLaid(Step.RingLaid step, int position) {
    String pivot = label.apply(step.pivot());
    double distance = trace.objects().distances().to(step.pivot());
    if (query.seeksFarthest()) {
      return new Caption(
          "Test each row against " + pivot + ": it must be able to reach r.",
          "d(q," + pivot + ") = " + Digits.of(distance) + ", r = " + Digits.of(step.radius()),
          Role.MEASURED);
    }
    return new Caption(
        Double.isInfinite(step.radius())
            ? "With no radius yet, the ring of " + pivot + " takes in everything."
            : step.radius() < trace.radius(position)
                ? "Try a ring of " + pivot + " with a small radius, to grow if it must."
                : "Lay the ring of " + pivot + ": only objects inside it can be within r.",
        "d(q," + pivot + ") ± r = " + Digits.of(distance) + " ± " + Digits.of(step.radius()),
        Role.MEASURED);
  }

  private Caption measured(Step.Measured step, int position) {
    double radius = trace.radius(position);
    boolean passedFilter =
        trace.step(position - 1) instanceof Step.Opened opened
            && opened.branch().element().isObjectEntry();
    boolean isFalsePositive =
        passedFilter
            && !trace.ranksIncrementally()
            && query.key(step.distance()) > query.key(radius);
    String name = label.apply(step.object());
    String formula =
        trace.ranksIncrementally() || Double.isInfinite(radius)
            ? distance(new Neighbour(step.object(), step.distance()))
            : Digits.compare("d(q," + name + ")", step.distance(), "r", radius);
    return new Caption(
        "Measure the distance to "
            + (step.asPivot() ? "the pivot " : "")
            + name
            + (isFalsePositive ? ": a false positive." : "."),
        formula,
        Role.MEASURED);
  }

  private Caption accepted(Step.Accepted step, double radiusBefore) {
    String name = label.apply(step.found().object());
    Neighbour evicted = step.evicted();
    String sentence =
        query.kind() == Query.Kind.RANGE
            ? name + " is within the range: keep it."
            : evicted != null
                ? name + " takes the place of " + label.apply(evicted.object()) + " in the answer."
                : "Keep "
                    + name
                    + ": fewer than "
                    + Decimals.count(query.k(), "object")
                    + (query.k() == 1 ? " is" : " are")
                    + " held.";
    int decimals =
        Digits.separating(
            step.radius(), radiusBefore, Digits.decimalsFor(step.radius(), radiusBefore));
    String radius =
        step.radius() == radiusBefore
            ? ""
            : "; r "
                + (step.radius() < radiusBefore ? "shrinks" : "grows")
                + " from "
                + Digits.of(radiusBefore, decimals)
                + " to "
                + Digits.of(step.radius(), decimals);
    return new Caption(sentence, distance(step.found()) + radius, Role.ANSWER);
  }

  private Caption queued(List<Branch> branches) {
    boolean single = branches.size() == 1;
    String what =
        branches.stream().allMatch(branch -> branch.element().isObjectEntry())
            ? Decimals.count(branches.size(), "object")
            : single ? "a branch" : Decimals.count(branches.size()) + " branches";
    String sentence =
        switch (trace.frontier()) {
          case QUEUE -> "Put " + what + " in the queue, ordered by bound.";
          case STACK -> "Push " + what + " on the stack.";
          case LIST -> "List " + what + " to visit in turn.";
        };
    String bounds =
        branches.stream()
            .sorted(query.branchOrder())
            .limit(MOST_BOUNDS_LISTED)
            .map(branch -> Digits.ofBound(query.seeksFarthest() ? branch.upper() : branch.lower()))
            .collect(joining(", "));
    return new Caption(
        sentence,
        (query.seeksFarthest() ? "upper" : "lower")
            + (single ? " bound " : " bounds ")
            + bounds
            + (branches.size() > MOST_BOUNDS_LISTED ? ", …" : ""),
        Role.MEASURED);
  }

  private Caption pruned(Step.Pruned step) {
    Branch closest = closestCall(step, query);
    Element element = closest.element();
    long count = step.branches().stream().mapToLong(branch -> branch.element().size()).sum();
    String sentence;
    if (step.stops()) {
      sentence =
          "Stop: even the front of the queue fails, so skip "
              + (count == 1 ? "its 1 object." : "all " + Decimals.count(count) + " objects in it.");
    } else if (step.branches().size() == 1
        && requireNonNull(closest.decidedBy(query, step.radius())).rule() == Rule.OVERLAP) {
      sentence = "Skip this branch: all of it that could count was also on q's side of the cut.";
    } else if (step.branches().size() > 1) {
      sentence =
          "Skip "
              + Decimals.count(count, "object")
              + (element.isObjectEntry()
                  ? closest.decidedBy(query, step.radius()) instanceof Box
                      ? " by their approximations"
                      : " by their stored distances"
                  : " in " + step.branches().size() + " branches")
              + ". The closest call:";
    } else if (element.isObjectEntry()) {
      sentence =
          "Skip "
              + label.apply(element.head())
              + (Double.isNaN(trace.objects().distances().to(element.head()))
                  ? " unmeasured: "
                  : ": ")
              + hopeless(closest, step.radius(), true)
              + ".";
    } else if (element.kind() == Element.Kind.ENTRY) {
      sentence =
          "Skip "
              + label.apply(element.head())
              + "'s branch of "
              + Decimals.count(count, "object")
              + " by stored distances alone.";
    } else {
      sentence =
          "Skip the "
              + (count == 1 ? "object" : Decimals.count(count) + " objects")
              + " "
              + whereabouts(closest, step.radius())
              + ": "
              + hopeless(closest, step.radius(), count == 1)
              + ".";
    }
    return new Caption(sentence, inequality.of(closest, step.radius()), Role.BOUND);
  }

  /** Of the branches that a step prunes, the one that came nearest to surviving. */
  public static Branch closestCall(Step.Pruned step, Query query) {
    return Collections.min(step.branches(), query.branchOrder());
  }

  /** The inequality that ruled a branch out. */
  public String formula(Branch branch, double radius) {
    return inequality.of(branch, radius);
  }

  /** Where a branch lies, by the constraint that decided its fate. */
  String whereabouts(Branch branch, double radius) {
    Constraint constraint = requireNonNull(branch.decidedBy(query, radius));
    if (constraint instanceof Box) {
      return "in a box";
    }
    String pivot = label.apply(constraint.pivot());
    if (constraint instanceof Closer closer) {
      return "on " + pivot + "'s side against " + label.apply(closer.rival());
    }
    if (constraint instanceof Shell shell
        && shell.rule() != Rule.PARENT_DISTANCE
        && shell.rule() != Rule.STORED_DISTANCE) {
      boolean outside =
          !branch.isJudgedByUpperBound(query, radius)
              && trace.objects().distances().to(shell.pivot()) < shell.low();
      return shell.rule() == Rule.EXACT_DISTANCE
          ? "at distance " + Digits.of(shell.low()) + " from " + pivot
          : (outside ? "outside" : "inside") + " the ball of " + pivot;
    }
    return "at a stored distance from " + pivot;
  }

  String hopeless(Branch branch, double radius, boolean single) {
    String cannot = single ? "it cannot" : "none can";
    return switch (query.verdict(branch, radius)) {
      case BEYOND_MAXIMUM -> cannot + " be within the maximum";
      case BELOW_MINIMUM -> cannot + " reach the minimum";
      case OUTSIDE_RADIUS, MAY_HOLD ->
          query.kind() == Query.Kind.RANGE
              ? cannot + " be " + (query.epsilon() > 0 ? "well " : "") + "within range"
              : cannot
                  + " beat the "
                  + (query.k() == 1 ? "best" : Names.ordinal(query.k()) + " best")
                  + (query.epsilon() > 0 ? " by much" : "");
    };
  }

  private Caption finished() {
    long saved = objects - trace.total();
    return new Caption(
        (trace.ranksIncrementally() ? "Paused: " : "Done: ")
            + Decimals.count(trace.result().neighbours().size(), "object")
            + " found with "
            + Decimals.count(trace.total(), "distance")
            + ".",
        saved > 0
            ? Decimals.count(saved)
                + " fewer than a linear scan ("
                + 100 * saved / objects
                + "% saved)"
            : "Nothing saved over a linear scan.",
        Role.ANSWER);
  }

  private String distance(Neighbour found) {
    return "d(q," + label.apply(found.object()) + ") = " + Digits.of(found.distance());
  }
}
