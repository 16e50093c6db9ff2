package org.metriscope.model.data;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.metriscope.model.Choice;
import org.metriscope.model.InputException;

/** The kinds of object. */
public enum DataKind implements Choice {
  POINTS(Vectors.METRICS),
  WORDS(Words.METRICS),
  GEO(Places.METRICS),
  MATRIX(DistanceMatrix.METRICS),
  IMAGES(Images.METRICS);

  @SuppressWarnings("ImmutableEnumChecker") // Each is made by List.of.
  private final List<MetricOption> metrics;

  DataKind(List<MetricOption> metrics) {
    this.metrics = metrics;
  }

  /** The metrics that apply, the default first. */
  public List<MetricOption> metrics() {
    return metrics;
  }

  /** The option that a metric's id is an instance of, as lp:3 is of lp:P. */
  public Optional<MetricOption> option(String metric) {
    return metrics.stream().filter(option -> option.matches(metric)).findFirst();
  }

  InputException unknown(String metric) {
    return new InputException(
        "Data of the kind "
            + id()
            + " has no metric '"
            + metric
            + "'. It has "
            + metrics.stream().map(MetricOption::id).collect(joining(", "))
            + ".");
  }
}
