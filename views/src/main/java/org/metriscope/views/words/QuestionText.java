package org.metriscope.views.words;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.Decimals;
import org.metriscope.model.course.Question;
import org.metriscope.model.hierarchy.Box;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.hierarchy.Tether;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.search.Branch;
import org.metriscope.model.trace.Trace;

/**
 * Puts a question into words: what is asked, the facts that decide it, and why the answer is what
 * it is.
 */
public record QuestionText(Question question, Run run) {
  private static final int MOST_NAMED = 12;
  private static final int MOST_FACTS = 6;

  private Hierarchy hierarchy() {
    return run.construction(0)
        .map(trace -> new Hierarchy(trace.root(question.position() - 1)))
        .orElse(run.built().get(0).hierarchy());
  }

  private String name(Branch branch) {
    return branch.element().size() > MOST_NAMED
        ? "a branch of " + Decimals.count(branch.element().size(), "object")
        : "{"
            + hierarchy()
                .members(branch.element())
                .sorted()
                .mapToObj(run::label)
                .collect(joining(", "))
            + "}";
  }

  public String prompt() {
    return switch (question.kind()) {
      case NEXT -> "Which branch leaves the queue next? Name an object in it.";
      case FATE ->
          "With r = "
              + Digits.of(question.radius())
              + ", is "
              + name(question.about().get(0))
              + " pruned or visited?";
      case BOUND -> "What is the lower bound of " + name(question.about().get(0)) + "?";
      case SURVIVORS ->
          "With r = "
              + Digits.of(question.radius())
              + ", which of the objects still in play survive the ring of "
              + run.label(question.subject())
              + "?";
      case SUBTREE ->
          "Which subtree takes " + run.label(question.subject()) + "? Name an object in it.";
      case RESULT -> "Which objects are the answer to the query?";
    };
  }

  /** With too many branches to list, the picture must serve. */
  public List<String> facts() {
    List<Branch> branches =
        question.about().stream()
            .sorted(Comparator.comparingInt(branch -> branch.element().id()))
            .toList();
    return switch (question.kind()) {
      case FATE, BOUND ->
          known(branches.get(0)).map(fact -> "Its objects are " + fact + ".").toList();
      case NEXT ->
          branches.stream()
              .filter(branch -> branches.size() <= MOST_FACTS)
              .map(
                  branch ->
                      name(branch)
                          + ": "
                          + deciding(branch)
                              .map(this::fact)
                              .or(() -> known(branch).findFirst())
                              .orElse("nothing bounds it yet")
                          + ".")
              .toList();
      case SURVIVORS ->
          Stream.concat(
                  Stream.of(fromQuery(question.subject()) + "."),
                  Stream.of(branches)
                      .filter(rows -> rows.size() <= MOST_NAMED)
                      .map(this::storedDistances))
              .toList();
      case SUBTREE, RESULT -> List.of();
    };
  }

  private String storedDistances(List<Branch> rows) {
    return "From "
        + run.label(question.subject())
        + ": "
        + rows.stream()
            .map(
                row ->
                    run.label(row.element().head())
                        + " is at "
                        + Digits.of(
                            run.built()
                                .get(0)
                                .space()
                                .uncounted(question.subject(), row.element().head())))
            .collect(joining(", "))
        + ".";
  }

  private Optional<Constraint> deciding(Branch branch) {
    return Optional.ofNullable(
        branch.decidedBy(
            run.scenario().query(),
            run.scenario().query().isRanking()
                ? run.scenario().query().initialRadius()
                : question.radius()));
  }

  /** The deciding constraint, among the branch's others if those are few and no tighter. */
  private Stream<String> known(Branch branch) {
    Trace trace = run.traces().get(0);
    return Stream.concat(
            branch.element().constraints().stream()
                .filter(
                    own ->
                        branch.element().constraints().size() < MOST_FACTS
                            && own.pivot() >= 0
                            && trace.objects().measuredAt(own.pivot()) < question.position()
                            && own.lowerBound(trace.objects().distances()) <= branch.lower()),
            deciding(branch).stream())
        .distinct()
        .map(this::fact);
  }

  private String fromQuery(int object) {
    return "d(q,"
        + run.label(object)
        + ") = "
        + Digits.of(run.traces().get(0).objects().distances().to(object));
  }

  private String fact(Constraint constraint) {
    if (constraint instanceof Box box) {
      return "in the box "
          + IntStream.range(0, Math.min(3, box.dimension()))
              .mapToObj(axis -> Digits.of(box.low(axis)) + " to " + Digits.of(box.high(axis)))
              .collect(joining(" × "));
    }
    String pivot = run.label(constraint.pivot());
    String where;
    if (constraint instanceof Closer closer) {
      where =
          "no farther from "
              + pivot
              + " than from "
              + run.label(closer.rival())
              + "; "
              + fromQuery(closer.rival());
    } else if (constraint instanceof Tether tether) {
      where =
          "within "
              + Digits.of(tether.radius())
              + " of a centre that is "
              + Digits.of(tether.distance())
              + " from "
              + pivot;
    } else {
      Shell shell = (Shell) constraint;
      where =
          (shell.low() == shell.high()
                  ? Digits.of(shell.low())
                  : Double.isInfinite(shell.high())
                      ? "at least " + Digits.of(shell.low())
                      : Digits.of(shell.low()) + " to " + Digits.of(shell.high()))
              + " from "
              + pivot;
    }
    return where + "; " + fromQuery(constraint.pivot());
  }

  /** The right answer, with the inequality that decides it. */
  public String reason() {
    if (question.kind() == Question.Kind.SUBTREE) {
      Caption step =
          new BuildNarrator(run.constructions().get(0), run.data().size(), false, run::label)
              .at(question.position());
      return step.sentence() + " " + step.formula();
    }
    Trace trace = run.traces().get(0);
    Inequality inequality = new Inequality(trace.query(), trace.objects().distances(), run::label);
    String names =
        question.right().stream().sorted().limit(MOST_NAMED).map(run::label).collect(joining(", "))
            + (question.right().size() > MOST_NAMED ? ", …" : "");
    return switch (question.kind()) {
      case NEXT ->
          name(question.about().get(0))
              + " has the best bound: "
              + inequality.bound(question.about().get(0))
              + ". Next is "
              + inequality.bound(question.about().get(1))
              + ".";
      case FATE ->
          (question.right().isEmpty() ? "Pruned: " : "Visited: ")
              + inequality.of(question.about().get(0), question.radius())
              + ".";
      case BOUND -> inequality.bound(question.about().get(0)) + ".";
      case SURVIVORS ->
          (names.isEmpty() ? "None" : names)
              + ": an object o survives if |d("
              + run.label(question.subject())
              + ",o) − "
              + Digits.of(trace.objects().distances().to(question.subject()))
              + "| ≤ "
              + Digits.of(question.radius())
              + ".";
      case RESULT, SUBTREE ->
          trace.result().neighbours().stream()
                  .map(found -> fromQuery(found.object()))
                  .collect(joining(", "))
              + ".";
    };
  }
}
