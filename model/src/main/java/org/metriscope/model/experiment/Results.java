package org.metriscope.model.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What an experiment has measured so far.
 *
 * @param measured by cell, and then by seed in order
 */
public record Results(
    Experiment experiment,
    int done,
    int trials,
    Map<Cell, SortedMap<Integer, Map<Measure, Double>>> measured) {
  /** The mean and the sample standard deviation over so many seeds. */
  public record Summary(double mean, double spread, int seeds) {}

  public static Results none(Experiment experiment, int trials) {
    return new Results(experiment, 0, trials, Map.of());
  }

  Results with(Trial trial, Map<String, Map<Measure, Double>> byValue) {
    Map<Cell, SortedMap<Integer, Map<Measure, Double>>> more = new HashMap<>(measured);
    byValue.forEach(
        (value, amounts) ->
            more.merge(
                new Cell(trial.entrant().name(), value),
                new TreeMap<>(Map.of(trial.seed(), amounts)),
                (earlier, added) -> {
                  added.putAll(earlier);
                  return added;
                }));
    return new Results(experiment, done + 1, trials, more);
  }

  public Optional<Summary> summary(Cell cell, Measure measure) {
    double[] samples =
        measured.getOrDefault(cell, new TreeMap<>()).values().stream()
            .filter(amounts -> amounts.containsKey(measure))
            .mapToDouble(amounts -> requireNonNull(amounts.get(measure)))
            .toArray();
    // Equal samples must not gain a spread through rounding.
    double mean =
        Arrays.stream(samples).distinct().count() == 1
            ? samples[0]
            : Arrays.stream(samples).average().orElse(0);
    double squares = Arrays.stream(samples).map(sample -> (sample - mean) * (sample - mean)).sum();
    return samples.length == 0
        ? Optional.empty()
        : Optional.of(
            new Summary(
                mean, Math.sqrt(squares / Math.max(1, samples.length - 1)), samples.length));
  }

  /** What a published figure is a multiple of: our own baseline if it is a ratio, and else 1. */
  public Optional<Double> unitOf(Published figure) {
    return figure.over().isEmpty()
        ? Optional.of(1.0)
        : summary(figure.over().orElseThrow(), figure.measure())
            .map(Summary::mean)
            .filter(mean -> mean > 0);
  }

  /** Our counterpart of a published figure. */
  public Optional<Double> ours(Published figure) {
    return unitOf(figure)
        .flatMap(
            unit -> summary(figure.cell(), figure.measure()).map(summary -> summary.mean() / unit));
  }
}
