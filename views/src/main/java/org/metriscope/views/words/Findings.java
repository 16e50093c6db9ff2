package org.metriscope.views.words;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import org.metriscope.model.Decimals;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.MetricOption;
import org.metriscope.model.space.Space;
import org.metriscope.model.space.Survey;

/** Says what a survey of the distances found. */
public final class Findings {
  private Findings() {}

  /**
   * One warning for each axiom that is broken, and one if the distance is known to be no metric
   * although no triple showed it.
   */
  public static List<String> warnings(Dataset<?> data, String metric) {
    Space<?> space = data.space(metric);
    List<String> warnings =
        data.survey(metric).violations().stream()
            .map(
                violation ->
                    "Not a metric: "
                        + describe(violation, space, data::label)
                        + " Searches may miss neighbours.")
            .toList();
    return warnings.isEmpty() && data.axioms(metric) == MetricOption.Axioms.FAIL
        ? List.of(
            "Not a metric: "
                + metric
                + " can break the triangle inequality, though no triple tested does. Searches may miss neighbours.")
        : warnings;
  }

  private static String describe(
      Survey.Violation violation, Space<?> space, IntFunction<String> label) {
    List<Integer> objects = violation.objects();
    BiFunction<Integer, Integer, String> d =
        (a, b) -> "d(" + label.apply(objects.get(a)) + "," + label.apply(objects.get(b)) + ")";
    ToDoubleBiFunction<Integer, Integer> distance =
        (a, b) -> space.uncounted(objects.get(a), objects.get(b));
    return switch (violation.axiom()) {
      case IDENTITY ->
          "an object is not at 0 from itself: "
              + d.apply(0, 0)
              + " = "
              + Decimals.significant(distance.applyAsDouble(0, 0), 6)
              + ".";
      case SYMMETRY ->
          "symmetry fails for "
              + Decimals.count(violation.count(), "pair")
              + ", as in "
              + Digits.compare(
                  d.apply(0, 1),
                  distance.applyAsDouble(0, 1),
                  d.apply(1, 0),
                  distance.applyAsDouble(1, 0))
              + ".";
      case TRIANGLE ->
          "the triangle inequality fails for "
              + Decimals.count(violation.count(), "triple")
              + ", as in "
              + Digits.compare(
                  d.apply(0, 2),
                  distance.applyAsDouble(0, 2),
                  d.apply(0, 1) + " + " + d.apply(1, 2),
                  distance.applyAsDouble(0, 1) + distance.applyAsDouble(1, 2))
              + ".";
    };
  }

  public static String scope(Survey survey) {
    return "all triples of "
        + (survey.isComplete() ? "the " : "a sample of ")
        + Decimals.count(survey.objects(), "object");
  }

  public static String dimensionality(Survey survey) {
    double value = survey.intrinsicDimensionality();
    return "μ²/2σ² "
        + (Double.isNaN(value) ? "is undefined" : "= " + Decimals.significant(value, 3));
  }
}
