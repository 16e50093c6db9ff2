package org.metriscope.model.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file as cells, before anything is known of what they mean.
 *
 * @param form what the file is, in words
 * @param comments lines that were set aside, split like rows
 * @param hasHeader whether the first row names the columns, if the form says so
 * @param nominal the columns that the form declares to hold classes
 */
public record Sheet(
    Cells cells,
    String form,
    Delimiter delimiter,
    Cells comments,
    @Nullable Boolean hasHeader,
    Set<Integer> nominal) {
  static Sheet of(Cells cells, String form, @Nullable Boolean hasHeader, Set<Integer> nominal) {
    return new Sheet(cells, form, Delimiter.COMMA, new Cells(cells.name()), hasHeader, nominal);
  }

  /** The content decides the form, whatever the file is called. */
  public static Sheet read(Path file, @Nullable Delimiter delimiter) {
    byte[] bytes = TextFile.bytes(file);
    String name = TextFile.nameOf(file);
    if (Xlsx.isOne(bytes)) {
      return Xlsx.read(name, bytes);
    }
    Sheet sheet = parse(name, TextFile.decode(bytes, name), delimiter);
    return TextFile.isLegacy(bytes)
        ? new Sheet(
            sheet.cells,
            sheet.form + ", not UTF-8 and so taken for Windows-1252",
            sheet.delimiter,
            sheet.comments,
            sheet.hasHeader,
            sheet.nominal)
        : sheet;
  }

  public static Sheet parse(String name, String pasted, @Nullable Delimiter delimiter) {
    TextFile.requireRoom(pasted.length(), name);
    String text = TextFile.withPlainLineEnds(pasted);
    if (Arff.isOne(text)) {
      return Arff.read(name, text);
    }
    Optional<Sheet> phylip = delimiter == null ? Phylip.read(name, text) : Optional.empty();
    return phylip.orElseGet(
        () -> {
          DelimitedText split = new DelimitedText(name, text, delimiter);
          return new Sheet(
              split.cells(),
              split.delimiter() == Delimiter.NONE
                  ? "one value a line"
                  : split.delimiter().id() + "-separated",
              split.delimiter(),
              split.commentCells(),
              null,
              Set.of());
        });
  }

  /** The first rows, for a preview. */
  public List<List<String>> top(int rows) {
    return IntStream.range(0, Math.min(rows, cells.rows())).mapToObj(cells::row).toList();
  }
}
