package org.metriscope.app.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.app.bundled.Bundled;
import org.metriscope.model.InputException;
import org.metriscope.model.experiment.Experiment;
import org.metriscope.model.experiment.ExperimentFile;
import org.metriscope.model.experiment.Measure;
import org.metriscope.model.experiment.Results;
import org.metriscope.model.experiment.Runner;
import org.metriscope.model.files.SafeFile;
import org.metriscope.views.results.ResultFiles;
import org.metriscope.views.results.ResultRow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "experiment",
    description = "Runs an experiment, and writes its results as CSV and charts.")
final class ExperimentCommand extends Subcommand {
  private static final int PROGRESS_LINES = 20;

  @Parameters(
      paramLabel = "NAME|FILE",
      description = "A built-in experiment (see 'list'), or a file.")
  private String name = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to.")
  private Path folder = Path.of("");

  @Option(
      names = "--quick",
      description = "A small run: at most 2,000 objects, 10 queries and 2 seeds.")
  private boolean quick;

  @Override
  public void run() {
    Experiment experiment = quick ? read().quick() : read();
    Results results = new Runner(experiment).run(this::report);
    ResultFiles.write(results, folder);
    out().println(experiment.title());
    for (Measure measure : experiment.measures()) {
      out().println();
      out().println(measure.title());
      printTable(
          Stream.concat(
                  Stream.of(ResultRow.headings(experiment.sweep())),
                  ResultRow.of(results, measure).stream().map(ResultRow::cells))
              .toList());
    }
  }

  private Experiment read() {
    if (Bundled.experiments().contains(name)) {
      return Bundled.experiment(name);
    }
    if (!Files.exists(Path.of(name))) {
      throw new InputException(
          "There is no experiment or file '"
              + name
              + "'. Built in are "
              + String.join(", ", Bundled.experiments())
              + ".");
    }
    return ExperimentFile.read(Path.of(name));
  }

  private void report(Results soFar) {
    if (soFar.done() == 0) {
      // The run has been accepted. A folder that cannot be made must not be found out at its end.
      SafeFile.folder(folder);
    }
    if (soFar.done() % Math.max(1, soFar.trials() / PROGRESS_LINES) == 0) {
      note(soFar.done() + " of " + soFar.trials() + " trials done");
    }
  }

  private void printTable(List<List<String>> rows) {
    String format =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(
                column ->
                    "%"
                        + (column % 4 == 0 ? "-" : "")
                        + rows.stream()
                            .mapToInt(row -> row.get(column).length())
                            .reduce(1, Math::max)
                        + "s")
            .collect(joining("  "));
    rows.forEach(
        row ->
            out()
                .println("  " + String.format(Locale.ROOT, format, row.toArray()).stripTrailing()));
  }
}
