package org.metriscope.views.words;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.metriscope.model.Decimals;
import org.metriscope.model.hierarchy.Box;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.hierarchy.Tether;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Query;
import org.metriscope.model.space.Distances;

/** The test of a branch's bound, in symbols and in its real numbers. */
public final class Inequality {
  /** A bound as a formula: {@code numbers} has a %s for each operand. */
  private record Formula(
      String symbols, String numbers, List<Double> operands, ToDoubleFunction<double[]> value) {
    Formula wrapped(String before, String after, String numbersAfter, DoubleUnaryOperator change) {
      return new Formula(
          before + symbols + after,
          before + numbers + numbersAfter,
          operands,
          at -> change.applyAsDouble(value.applyAsDouble(at)));
    }

    double valueOf(DoubleUnaryOperator rounding) {
      return value.applyAsDouble(operands.stream().mapToDouble(rounding::applyAsDouble).toArray());
    }
  }

  private final Query query;
  private final Distances known;
  private final IntFunction<String> label;

  public Inequality(Query query, Distances known, IntFunction<String> label) {
    this.query = query;
    this.known = known;
    this.label = label;
  }

  /** Such as "m − d(q,p30) = 0.379 − 0.270 = 0.109 > r = 0.081". */
  public String of(Branch branch, double radius) {
    Query.Verdict verdict = query.verdict(branch, radius);
    boolean upper = branch.isJudgedByUpperBound(query, radius);
    boolean fails = verdict != Query.Verdict.MAY_HOLD;
    String relation = upper ? fails ? "<" : "≥" : fails ? ">" : "≤";
    String name =
        verdict == Query.Verdict.BEYOND_MAXIMUM
            ? "max"
            : verdict == Query.Verdict.BELOW_MINIMUM ? "min" : "r";
    double limit =
        verdict == Query.Verdict.BEYOND_MAXIMUM
            ? query.maxDistance()
            : verdict == Query.Verdict.BELOW_MINIMUM ? query.minDistance() : radius;
    Constraint constraint = branch.decidedBy(query, radius);
    if (constraint == null) {
      return (upper ? "upper bound ∞ " : "lower bound 0 ") + relation + " r = " + Digits.of(limit);
    }
    Formula formula = formula(constraint, upper, branch);
    if (query.epsilon() > 0 && name.equals("r")) {
      double factor = 1 + query.epsilon();
      String by = upper ? ")/" : ")·";
      formula =
          formula.wrapped(
              "(",
              by + "(1+ε)",
              by + Decimals.significant(factor, 6),
              value -> upper ? value / factor : value * factor);
    }
    double raw = formula.valueOf(operand -> operand);
    // A bound that passes only by the allowance for rounding is shown as equal to the limit.
    double value =
        fails
            ? (raw == limit ? upper ? branch.upper() : query.key(branch) : raw)
            : upper ? Math.max(raw, limit) : Math.min(raw, limit);
    return written(formula, value, fails, limit, " " + relation + " " + name + " = ");
  }

  /** The bound alone, for a ranking, which has no radius to test it against. */
  public String bound(Branch branch) {
    return bound(branch, query.seeksFarthest());
  }

  String bound(Branch branch, boolean upper) {
    Constraint constraint = upper ? branch.upperBy() : branch.lowerBy();
    if (constraint == null) {
      return upper ? "upper bound ∞" : "lower bound 0";
    }
    Formula formula = formula(constraint, upper, branch);
    return written(formula, formula.valueOf(operand -> operand), false, Double.NaN, "");
  }

  private static String written(
      Formula formula, double value, boolean strict, double limit, String relation) {
    int usual =
        Digits.decimalsFor(
            DoubleStream.concat(
                    formula.operands().stream().mapToDouble(operand -> operand),
                    DoubleStream.of(limit))
                .toArray());
    int least = strict ? Digits.separating(value, limit, usual) : usual;
    // Rounded operands may miss the rounded result by one in the last place. Another decimal often
    // mends that.
    OptionalInt exact =
        IntStream.rangeClosed(least, least + 2)
            .filter(
                decimals ->
                    addsUp(formula, value, decimals)
                        && (!strict || Digits.separating(value, limit, decimals) == decimals))
            .findFirst();
    int decimals = exact.orElse(least);
    Object[] operands =
        formula.operands().stream().map(operand -> Digits.of(operand, decimals)).toArray();
    String working =
        formula.numbers().equals("%s")
            ? " = "
            : " = "
                + String.format(Locale.ROOT, formula.numbers(), operands)
                + (exact.isPresent() ? " = " : " ≈ ");
    return formula.symbols()
        + working
        + Digits.of(value, decimals)
        + (relation.isEmpty() ? "" : relation + Digits.of(limit, decimals));
  }

  private static boolean addsUp(Formula formula, double value, int decimals) {
    double fromRounded = formula.valueOf(operand -> Digits.round(operand, decimals).doubleValue());
    return Math.abs(fromRounded - Digits.round(value, decimals).doubleValue())
        < Math.pow(10, -decimals) / 100;
  }

  private Formula formula(Constraint constraint, boolean upper, Branch branch) {
    if (constraint instanceof Box) {
      return new Formula(
          upper ? "to the far corner" : "to the box",
          "%s",
          List.of(Digits.cleaned(upper ? branch.upper() : branch.lower())),
          at -> at[0]);
    }
    Element element = branch.element();
    String pivot = label.apply(constraint.pivot());
    String toPivot = "d(q," + pivot + ")";
    double distance = known.to(constraint.pivot());
    if (constraint instanceof Closer closer) {
      return difference(
              toPivot,
              distance,
              "d(q," + label.apply(closer.rival()) + ")",
              known.to(closer.rival()))
          .wrapped("(", ")/2", ")/2", value -> value / 2);
    }
    if (constraint instanceof Tether tether) {
      List<Double> operands = List.of(distance, tether.distance(), tether.radius());
      return upper
          ? new Formula(toPivot + " + D + R", "%s + %s + %s", operands, at -> at[0] + at[1] + at[2])
          : new Formula(
              "|" + toPivot + " − D| − R",
              "|%s − %s| − %s",
              operands,
              at -> Math.abs(at[0] - at[1]) - at[2]);
    }
    Shell shell = (Shell) constraint;
    boolean inner = !upper && distance < shell.low();
    String edge =
        switch (shell.rule()) {
          case CUTOFF, RING, RING_SPAN, HYPERPLANE, BOX, APPROXIMATION -> "m";
          case BANDED_CUTOFF, OVERLAP -> "band's edge";
          case EXACT_DISTANCE -> "edge";
          case COVERING_RADIUS, NEIGHBOUR_RADIUS -> "R";
          case RANGE -> inner ? "lo" : "hi";
          case PARENT_DISTANCE -> "D";
          case STORED_DISTANCE ->
              "d("
                  + pivot
                  + ","
                  + (element.isObjectEntry() ? label.apply(element.head()) : "o")
                  + ")";
        };
    if (upper) {
      return new Formula(
          toPivot + " + " + edge, "%s + %s", List.of(distance, shell.high()), at -> at[0] + at[1]);
    }
    return inner
        ? difference(edge, shell.low(), toPivot, distance)
        : difference(toPivot, distance, edge, shell.high());
  }

  private static Formula difference(String left, double a, String right, double b) {
    return new Formula(left + " − " + right, "%s − %s", List.of(a, b), at -> at[0] - at[1]);
  }
}
