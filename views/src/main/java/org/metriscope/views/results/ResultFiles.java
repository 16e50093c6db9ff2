package org.metriscope.views.results;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.metriscope.model.experiment.Measure;
import org.metriscope.model.experiment.Results;
import org.metriscope.model.files.SafeFile;
import org.metriscope.views.export.Exporter;
import org.metriscope.views.export.Format;
import org.metriscope.views.export.Length;
import org.metriscope.views.export.Page;
import org.metriscope.views.figure.Chart;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Theme;

/** Writes results to a folder: results.csv, and each measure's chart as SVG, PDF and PNG. */
public final class ResultFiles {
  private static final Page PAGE =
      new Page(Length.points("", "14cm"), 0, Page.USUAL_TYPE_SIZE, 200, Theme.LIGHT);

  private ResultFiles() {}

  public static void write(Results results, Path folder) {
    SafeFile.write(SafeFile.folder(folder).resolve("results.csv"), ResultRow.csv(results));
    double width = PAGE.width() / PAGE.unit();
    for (Measure measure : results.experiment().measures()) {
      Chart chart = ResultChart.of(results, measure);
      Figure figure =
          chart.draw(
              width,
              0.55 * width
                  + 16.0
                      * chart.series().stream().filter(series -> !series.name().isEmpty()).count());
      Stream.of(Format.SVG, Format.PDF, Format.PNG)
          .forEach(
              format ->
                  Exporter.write(
                      Stream.of(figure),
                      PAGE,
                      false,
                      folder.resolve(measure.id() + "." + format.id())));
    }
  }
}
