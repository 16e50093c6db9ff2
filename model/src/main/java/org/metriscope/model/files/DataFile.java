package org.metriscope.model.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.InputException;
import org.metriscope.model.data.DataKind;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Places;
import org.metriscope.model.data.Scaling;
import org.metriscope.model.data.Vectors;

/** Reads data of any kind but images from a sheet, and writes it back as CSV. */
public final class DataFile {
  private DataFile() {}

  public static Imported read(Path file, ImportOptions options) {
    return read(Sheet.read(file, options.delimiter()), options);
  }

  public static Imported read(Sheet sheet, ImportOptions options) {
    if (sheet.cells().rows() == 0) {
      throw new InputException(sheet.cells().name() + " has no data.");
    }
    if (options.kind() == DataKind.IMAGES) {
      throw new InputException(
          "Images are read from a folder, and " + sheet.cells().name() + " is a file.");
    }
    Imported imported =
        isMatrix(sheet, options)
            ? new MatrixTable(sheet).read(options.decimal())
            : new ObjectTable(new Table(sheet, options), options).read();
    if (options.scale() != Scaling.Method.NONE
        && imported.data().domain().kind() != DataKind.POINTS) {
      throw new InputException(
          "Only points can be scaled, and "
              + sheet.cells().name()
              + " is read as "
              + imported.data().domain().kind().id()
              + ".");
    }
    return imported;
  }

  public static boolean isMatrix(Sheet sheet, ImportOptions options) {
    if (options.kind() != null || !options.columns().isEmpty() || !MatrixTable.mayBe(sheet)) {
      return options.kind() == DataKind.MATRIX;
    }
    MatrixTable table = new MatrixTable(sheet);
    return table.isEvident() || table.isMeantAsOne();
  }

  /** Whether {@link #write} can write this data. */
  public static boolean canWrite(Dataset<?> data) {
    return Set.of(DataKind.POINTS, DataKind.GEO, DataKind.WORDS).contains(data.domain().kind());
  }

  /** Points, places or words in their own units, with their labels and classes. */
  public static void write(Dataset<?> data, Path file) {
    boolean areWords = data.domain().kind() == DataKind.WORDS;
    List<String> axes =
        data.domain() instanceof Vectors vectors
            ? vectors.axes()
            : areWords ? List.of("word") : Places.COORDINATES.axes();
    BiFunction<String, String, Stream<String>> extras =
        (label, group) ->
            Stream.concat(
                Stream.of(label).filter(unused -> !areWords),
                Stream.of(group).filter(unused -> !data.classes().isEmpty()));
    Stream<List<String>> rows =
        IntStream.range(0, data.size())
            .mapToObj(
                object ->
                    Stream.concat(
                            areWords
                                ? Stream.of(data.text(object))
                                : Stream.of(data.text(object).split(",", -1)),
                            extras.apply(data.label(object), data.entries().get(object).group()))
                        .toList());
    SafeFile.write(
        file,
        CsvText.of(
            Stream.concat(
                Stream.of(Stream.concat(axes.stream(), extras.apply("name", "class")).toList()),
                rows)));
  }
}
