package org.metriscope.model.course;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Step;
import org.metriscope.model.space.Distances;
import org.metriscope.model.trace.BuildTrace;
import org.metriscope.model.trace.ObjectHistory;
import org.metriscope.model.trace.Trace;

/** Finds the decisions in a run's first lane that are worth asking about. */
public final class Questions {
  /** Bounds this close count as tied. */
  private static final double TIE = 1e-9;

  /**
   * The given numbers are rounded, so a bound worked out from them may be off by this share of
   * them.
   */
  private static final double ROUNDING = 0.005;

  /** More than a student can be asked to click. */
  private static final int MOST_SURVIVORS = 30;

  private Questions() {}

  /** The first question at or after a position. */
  public static Optional<Question> from(Run run, int position) {
    int length =
        run.timeline().lastTick() == 0 ? 0 : run.timeline().position(0, run.timeline().lastTick());
    return IntStream.rangeClosed(Math.max(1, position), length)
        .mapToObj(at -> at(run, at))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<Question> at(Run run, int position) {
    return run.trace(0)
        .flatMap(trace -> inSearch(trace, run.built().get(0).hierarchy(), position))
        .or(() -> run.construction(0).flatMap(trace -> inInsertion(trace, run, position)));
  }

  private static Optional<Question> inSearch(Trace trace, Hierarchy hierarchy, int position) {
    Step step = trace.step(position);
    double radius = trace.radius(position - 1);
    if (step instanceof Step.Opened opened && position > 1) {
      List<Branch> waiting = trace.elements().waiting(position - 1);
      // Half are asked as a fate instead, or a queue's answer to that would always be to prune.
      boolean asksFate =
          Double.isFinite(radius)
              && !trace.ranksIncrementally()
              && opened.branch().lowerBy() != null
              && position % 2 == 1;
      if (trace.frontier() == Procedure.Frontier.QUEUE && waiting.size() > 1 && !asksFate) {
        double best = trace.query().key(opened.branch());
        List<Branch> tied =
            waiting.stream()
                .filter(branch -> trace.query().key(branch) <= best + TIE * Math.abs(best))
                .toList();
        return Optional.of(
                new Question(
                    Question.Kind.NEXT,
                    position,
                    waiting,
                    members(tied.stream().map(Branch::element), hierarchy),
                    -1,
                    radius,
                    0))
            .filter(question -> tied.size() < waiting.size() && !question.right().isEmpty());
      }
      return Optional.of(
              new Question(
                  Question.Kind.FATE,
                  position,
                  List.of(opened.branch()),
                  members(Stream.of(opened.branch().element()), hierarchy),
                  -1,
                  radius,
                  0))
          .filter(
              question ->
                  Double.isFinite(radius)
                      && !trace.ranksIncrementally()
                      && opened.branch().decidedBy(trace.query(), radius) != null
                      && trace.query().verdict(opened.branch(), radius) == Query.Verdict.MAY_HOLD
                      && !question.right().isEmpty());
    }
    if (step instanceof Step.Pruned pruned) {
      return Optional.of(
          new Question(
              Question.Kind.FATE,
              position,
              List.of(Collections.min(pruned.branches(), trace.query().branchOrder())),
              Set.of(),
              -1,
              pruned.radius(),
              0));
    }
    if (step instanceof Step.Queued queued && !trace.query().seeksFarthest()) {
      return queued.branches().stream()
          .filter(
              branch ->
                  branch.element().constraints().stream()
                      .anyMatch(own -> own.pivot() >= 0 && own.equals(branch.lowerBy())))
          .findFirst()
          .map(
              branch ->
                  new Question(
                      Question.Kind.BOUND,
                      position,
                      List.of(branch),
                      Set.of(),
                      -1,
                      radius,
                      ROUNDING
                          * (branch.lower()
                              + trace
                                  .objects()
                                  .distances()
                                  .to(requireNonNull(branch.lowerBy()).pivot()))));
    }
    return step instanceof Step.RingLaid ring
            && !trace.query().seeksFarthest()
            && Double.isFinite(ring.radius())
            && ring.radius() == radius
        ? survivors(trace, hierarchy, ring, position)
        : Optional.empty();
  }

  private static Optional<Question> survivors(
      Trace trace, Hierarchy hierarchy, Step.RingLaid ring, int position) {
    List<Branch> rows =
        hierarchy.root().children().stream()
            .filter(
                row ->
                    trace.objects().state(row.head(), position) == ObjectHistory.State.UNMEASURED)
            .map(
                row ->
                    Branch.unbounded(hierarchy.root())
                        .child(
                            row,
                            pivot ->
                                pivot == ring.pivot()
                                    ? trace.objects().distances().to(pivot)
                                    : Double.NaN))
            .toList();
    Set<Integer> inside =
        members(
            rows.stream()
                .filter(row -> trace.query().verdict(row, ring.radius()) == Query.Verdict.MAY_HOLD)
                .map(Branch::element),
            hierarchy);
    return Optional.of(
            new Question(
                Question.Kind.SURVIVORS, position, rows, inside, ring.pivot(), ring.radius(), 0))
        .filter(question -> inside.size() <= MOST_SURVIVORS && !rows.isEmpty());
  }

  private static Optional<Question> inInsertion(BuildTrace trace, Run run, int position) {
    BuildStep step = trace.frame(position).step();
    int object =
        step instanceof BuildStep.Descended descended
            ? descended.object()
            : step instanceof BuildStep.Sought sought ? sought.object() : -1;
    if (object < 0 || object >= run.data().size()) {
      return Optional.empty();
    }
    Hierarchy before = new Hierarchy(trace.root(position - 1));
    Distances from = run.built().get(0).space().uncountedFrom(object);
    return before
        .find(step.element())
        .flatMap(
            taken ->
                Optional.ofNullable(before.parent(taken))
                    .map(
                        parent -> {
                          List<Element> ways =
                              parent.children().stream()
                                  .filter(way -> !way.isObjectEntry())
                                  .toList();
                          Set<Integer> right =
                              members(
                                      ways.stream()
                                          .filter(way -> fit(way, from).equals(fit(taken, from))),
                                      before)
                                  .stream()
                                  .filter(member -> member < run.data().size())
                                  .collect(Collectors.toSet());
                          return new Question(
                              Question.Kind.SUBTREE,
                              position,
                              ways.stream().map(Branch::unbounded).toList(),
                              right,
                              object,
                              Double.NaN,
                              0);
                        }))
        .filter(question -> question.about().size() > 1 && !question.right().isEmpty());
  }

  /** All that the choice of a subtree depends on, so that two which fit alike are both right. */
  private static List<Double> fit(Element way, Distances object) {
    List<Constraint> region = way.body().constraints();
    double outside =
        region.stream()
            .mapToDouble(constraint -> constraint.lowerBound(object))
            .reduce(0, Math::max);
    return List.of(
        outside,
        outside > 0
            ? 0
            : region.stream()
                .filter(ball -> ball instanceof Shell && ball.rule().effect() == Rule.Effect.COVERS)
                .mapToDouble(ball -> object.to(ball.pivot()))
                .sum());
  }

  private static Set<Integer> members(Stream<Element> elements, Hierarchy hierarchy) {
    return elements
        .flatMapToInt(hierarchy::members)
        .boxed()
        .collect(Collectors.toUnmodifiableSet());
  }
}
