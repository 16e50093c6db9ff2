package org.metriscope.views.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.metriscope.model.Decimals;
import org.metriscope.model.experiment.Cell;
import org.metriscope.model.experiment.Experiment;
import org.metriscope.model.experiment.Measure;
import org.metriscope.model.experiment.Results;
import org.metriscope.model.experiment.Sweep;
import org.metriscope.views.figure.Axis;
import org.metriscope.views.figure.Chart;
import org.metriscope.views.figure.Role;

/**
 * One measure against the sweep: a curve for each structure, and a diamond for each published
 * figure.
 */
public final class ResultChart {
  private ResultChart() {}

  /** Its first series are those of {@link Experiment#withReference}, in order. */
  public static Chart of(Results results, Measure measure) {
    Experiment experiment = results.experiment();
    Sweep sweep = experiment.sweep();
    List<Chart.Series> curves = new ArrayList<>();
    List<Chart.Series> figures = new ArrayList<>();
    for (Experiment.Entrant entrant : experiment.withReference()) {
      boolean isReference = entrant.isReference();
      Role role = isReference ? Role.PRUNED : Role.ofClass(curves.size());
      List<Chart.Point> points =
          sweep.values().stream()
              .flatMap(
                  value ->
                      results.summary(new Cell(entrant.name(), value), measure).stream()
                          .map(
                              summary ->
                                  new Chart.Point(
                                      x(sweep, value), summary.mean(), summary.spread())))
              .sorted(Comparator.comparingDouble(Chart.Point::x))
              .toList();
      curves.add(
          new Chart.Series(
              points.isEmpty() ? "" : entrant.name(), role, points, isReference ? 1 : 1.8));
      figures.add(new Chart.Series("", role, published(results, measure, entrant.name()), 0));
    }
    figures.removeIf(series -> series.points().isEmpty());
    if (!figures.isEmpty()) {
      boolean hasRatios =
          experiment.published().stream()
              .anyMatch(figure -> figure.measure() == measure && figure.over().isPresent());
      figures.add(
          new Chart.Series(
              hasRatios ? "published ratio × our baseline" : "published", Role.INK, List.of(), 0));
    }
    List<Chart.Series> all = Stream.concat(curves.stream(), figures.stream()).toList();
    Axis across =
        sweep.isNumeric()
            ? Axis.over(sweep.of(), sweep.values().stream().mapToDouble(Decimals::parse))
            : Axis.of(sweep.of(), sweep.values());
    Axis up =
        Axis.over(
            measure.title(),
            all.stream()
                .flatMap(series -> series.points().stream())
                .flatMapToDouble(point -> DoubleStream.of(point.y(), point.y() + point.spread())));
    return new Chart(across, up, all, Double.NaN);
  }

  /** Where a value of the sweep lies along the chart. */
  public static double x(Sweep sweep, String value) {
    return sweep.isNumeric() ? Decimals.parse(value) : sweep.values().indexOf(value);
  }

  private static List<Chart.Point> published(Results results, Measure measure, String structure) {
    return results.experiment().published().stream()
        .filter(
            figure -> figure.measure() == measure && figure.cell().structure().equals(structure))
        .flatMap(
            figure ->
                results.unitOf(figure).stream()
                    .map(
                        unit ->
                            new Chart.Point(
                                x(results.experiment().sweep(), figure.cell().value()),
                                unit * (figure.low() + figure.high()) / 2,
                                unit * (figure.high() - figure.low()) / 2)))
        .toList();
  }
}
