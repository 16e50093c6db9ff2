package org.metriscope.model.files;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.InputException;
import org.metriscope.model.data.Vectors;

/** Reads the numbers in some cells of a sheet, all in one style. */
final class Numbers {
  /** Makes the error for a cell. */
  interface Blame {
    InputException on(int row, int column, String problem);
  }

  private static final int LONGEST_QUOTED = 40;

  private final Cells cells;
  private final Blame blame;
  private final NumberStyle style;

  /** {@code places} gives the row and column of each cell that will be read. */
  Numbers(Sheet sheet, Blame blame, Supplier<Stream<int[]>> places, @Nullable NumberStyle given) {
    this.cells = sheet.cells();
    this.blame = blame;
    this.style = given != null ? given : guessStyle(places, sheet.delimiter());
  }

  /**
   * The first cell that reads in only one style decides. "1,234" reads in both, and differently.
   */
  private NumberStyle guessStyle(Supplier<Stream<int[]>> places, Delimiter delimiter) {
    Predicate<String> isMarked = cell -> cell.indexOf(',') >= 0 || cell.indexOf('.') >= 0;
    Optional<String> telling =
        places
            .get()
            .map(at -> cells.get(at[0], at[1]))
            .filter(isMarked)
            .filter(
                cell ->
                    Double.isNaN(NumberStyle.POINT.read(cell))
                        != Double.isNaN(NumberStyle.COMMA.read(cell)))
            .findFirst();
    if (telling.isPresent()) {
      return Double.isNaN(NumberStyle.POINT.read(telling.get()))
          ? NumberStyle.COMMA
          : NumberStyle.POINT;
    }
    Optional<int[]> doubt =
        places
            .get()
            .filter(
                at ->
                    cells.get(at[0], at[1]).contains(",")
                        && NumberStyle.looksNumeric(cells.get(at[0], at[1])))
            .findFirst();
    if (doubt.isPresent() && delimiter != Delimiter.SEMICOLON) {
      throw blame.on(
          doubt.get()[0],
          doubt.get()[1],
          "in '"
              + cells.get(doubt.get()[0], doubt.get()[1])
              + "' the comma could mark decimals or thousands; settle it with --decimal comma or --decimal point");
    }
    return doubt.isPresent() ? NumberStyle.COMMA : NumberStyle.POINT;
  }

  NumberStyle style() {
    return style;
  }

  /** The number in a cell, or NaN if the value is missing. Anything else is refused. */
  double read(int row, int column) {
    String cell = cells.get(row, column);
    double value = style.read(cell);
    if (Math.abs(value) <= Vectors.LARGEST_COORDINATE || NumberStyle.isMissing(cell)) {
      return value;
    }
    String quoted =
        "'"
            + (cell.length() > LONGEST_QUOTED ? cell.substring(0, LONGEST_QUOTED) + "…" : cell)
                .replace('\n', ' ')
            + "'";
    if (!NumberStyle.looksNumeric(cell)) {
      throw blame.on(
          row,
          column,
          quoted
              + " is not a number"
              + (row == 0 ? "; if this line is a header, say so with --header" : ""));
    }
    throw blame.on(
        row,
        column,
        Double.isNaN(value) && cell.matches(".*\\d.*")
            ? quoted + " does not use the decimal " + style.id() + " as the rest of the file does"
            : quoted + " is too large; numbers must lie from -1e150 to 1e150");
  }
}
