package org.metriscope.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Choice;
import org.metriscope.model.data.DataKind;
import org.metriscope.model.data.Scaling;
import org.metriscope.model.files.DataFile;
import org.metriscope.model.files.Delimiter;
import org.metriscope.model.files.ImportOptions;
import org.metriscope.model.files.Imported;
import org.metriscope.model.files.NumberStyle;
import org.metriscope.views.images.ImageFolder;
import picocli.CommandLine.Option;

/** The options that say how to read a data file. */
final class DataOptions {
  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "points, words, geo, matrix or images. Guessed when left out.")
  private @Nullable String kind;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "COLUMN",
      description = "The coordinates: header names, numbers from 1, or runs such as 1-64.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--label",
      paramLabel = "COLUMN",
      description = "The column that names the objects.")
  private @Nullable String label;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether the first row names the columns.")
  private @Nullable Boolean header;

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      description = "comma, semicolon, tab, bar, space or none.")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark: point or comma.")
  private @Nullable String decimal;

  @Option(
      names = "--class",
      paramLabel = "COLUMN",
      description = "The column whose values colour the objects.")
  private @Nullable String group;

  @Option(
      names = "--scale",
      paramLabel = "METHOD",
      description = "none (the default), z or minmax.")
  private @Nullable String scale;

  @Option(
      names = "--metric",
      paramLabel = "ID",
      description = "The metric (see 'list'). Each kind has a default; for points it is l2.")
  private @Nullable String metric;

  String metricOr(String otherwise) {
    return metric != null ? metric : otherwise;
  }

  /** Whether any option is given that only a data file can take. */
  boolean areGiven() {
    return !columns.isEmpty()
        || Stream.of(kind, label, header, delimiter, decimal, group, scale)
            .anyMatch(Objects::nonNull);
  }

  Imported read(Path file) {
    // A metric that belongs to one kind of table says which kind is meant.
    DataKind wanted =
        kind != null
            ? Choice.parse(DataKind.class, "--kind", kind)
            : Arrays.stream(DataKind.values())
                .filter(candidate -> metric != null && candidate.option(metric).isPresent())
                .findFirst()
                .orElse(null);
    if (Files.isDirectory(file) && (kind == null || wanted == DataKind.IMAGES)) {
      return ImageFolder.read(file);
    }
    return DataFile.read(
        file,
        new ImportOptions(
            wanted,
            delimiter == null ? null : Choice.parse(Delimiter.class, "--delimiter", delimiter),
            decimal == null ? null : Choice.parse(NumberStyle.class, "--decimal", decimal),
            header,
            columns,
            label,
            group,
            scale == null
                ? Scaling.Method.NONE
                : Choice.parse(Scaling.Method.class, "--scale", scale)));
  }
}
