package org.metriscope.views.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.metriscope.model.Decimals;
import org.metriscope.model.experiment.Cell;
import org.metriscope.model.experiment.Experiment;
import org.metriscope.model.experiment.Measure;
import org.metriscope.model.experiment.Published;
import org.metriscope.model.experiment.Results;
import org.metriscope.model.experiment.Sweep;
import org.metriscope.model.files.CsvText;

/**
 * One result, and a published figure for it if there is one. A result with several figures takes a
 * row for each.
 */
public record ResultRow(
    Cell cell,
    Measure measure,
    Results.Summary summary,
    Optional<Published> published,
    Optional<Double> ours) {
  public static List<ResultRow> of(Results results, Measure measure) {
    List<ResultRow> rows = new ArrayList<>();
    for (Experiment.Entrant entrant : results.experiment().withReference()) {
      for (String value : results.experiment().sweep().values()) {
        Cell cell = new Cell(entrant.name(), value);
        List<Optional<Published>> figures =
            results.experiment().published().stream()
                .filter(figure -> figure.measure() == measure && figure.cell().equals(cell))
                .map(Optional::of)
                .toList();
        results
            .summary(cell, measure)
            .ifPresent(
                summary ->
                    (figures.isEmpty() ? List.of(Optional.<Published>empty()) : figures)
                        .forEach(
                            figure ->
                                rows.add(
                                    new ResultRow(
                                        cell,
                                        measure,
                                        summary,
                                        figure,
                                        figure.flatMap(results::ours)))));
      }
    }
    return rows;
  }

  public static List<String> headings(Sweep sweep) {
    return List.of("structure", sweep.of(), "mean", "± sd", "published");
  }

  private static String brief(double amount) {
    return amount >= 1000 ? Decimals.count(Math.round(amount)) : Decimals.significant(amount, 3);
  }

  /** For reading, under {@link #headings}. */
  public List<String> cells() {
    String figure =
        published
            .map(
                known ->
                    brief(known.low())
                        + (known.high() > known.low() ? " to " + brief(known.high()) : "")
                        + (known.over().isPresent()
                            ? " × "
                                + baseline()
                                + ours.map(ratio -> "; ours " + brief(ratio)).orElse("")
                            : ""))
            .orElse("");
    return List.of(
        cell.structure(), cell.value(), brief(summary.mean()), brief(summary.spread()), figure);
  }

  private String baseline() {
    return published
        .flatMap(Published::over)
        .map(
            over ->
                over.value().equals(cell.value())
                    ? over.structure()
                    : over.structure().equals(cell.structure())
                        ? over.value()
                        : over.structure() + " at " + over.value())
        .orElse("");
  }

  /** Every measure, with numbers in full. */
  public static String csv(Results results) {
    List<String> header =
        List.of(
            "structure",
            results.experiment().sweep().of(),
            "measure",
            "mean",
            "sd",
            "seeds",
            "published",
            "published_up_to",
            "as_ratio_to",
            "ours",
            "source");
    return CsvText.of(
        Stream.concat(
            Stream.of(header),
            results.experiment().measures().stream()
                .flatMap(measure -> of(results, measure).stream())
                .map(ResultRow::exact)));
  }

  private List<String> exact() {
    return List.of(
        cell.structure(),
        cell.value(),
        measure.id(),
        Decimals.exact(summary.mean()),
        Decimals.exact(summary.spread()),
        String.valueOf(summary.seeds()),
        published.map(Published::low).map(Decimals::exact).orElse(""),
        published.map(Published::high).map(Decimals::exact).orElse(""),
        baseline(),
        ours.map(Decimals::exact).orElse(""),
        published.map(Published::source).orElse(""));
  }
}
