package org.metriscope.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Choice;
import org.metriscope.model.InputException;
import org.metriscope.model.files.Delimiter;
import org.metriscope.model.files.ImportOptions;
import org.metriscope.model.files.Imported;
import org.metriscope.model.files.NumberStyle;
import org.metriscope.model.files.PointTable;
import org.metriscope.model.files.Table;
import picocli.CommandLine.Option;

/** The options that say how to read a data file. */
final class DataOptions {
  @Option(names = "--kind", paramLabel = "KIND", description = "The kind of data: points.")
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
      description = "comma, semicolon, tab, bar or space.")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark: point or comma.")
  private @Nullable String decimal;

  boolean areGiven() {
    return !columns.isEmpty()
        || Stream.of(kind, label, header, delimiter, decimal).anyMatch(Objects::nonNull);
  }

  Imported read(Path file) {
    if (kind != null && !kind.equals("points")) {
      throw new InputException("--kind must be points, not '" + kind + "'.");
    }
    ImportOptions options =
        new ImportOptions(
            delimiter == null ? null : Choice.parse(Delimiter.class, "--delimiter", delimiter),
            decimal == null ? null : Choice.parse(NumberStyle.class, "--decimal", decimal),
            header,
            columns,
            label);
    return PointTable.read(Table.read(file, options), options);
  }
}
