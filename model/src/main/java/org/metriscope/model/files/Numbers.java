package org.metriscope.model.files;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.InputException;
import org.metriscope.model.data.Vectors;

/** Reads the numbers in some columns of a table, all in one style. */
final class Numbers {
  private static final int LONGEST_QUOTED = 40;

  private final Table table;
  private final NumberStyle style;

  Numbers(Table table, List<Integer> columns, @Nullable NumberStyle given) {
    this.table = table;
    this.style = given != null ? given : guessStyle(table, columns);
  }

  /**
   * The first cell that reads in only one style decides. "1,234" reads in both, and differently.
   */
  private static NumberStyle guessStyle(Table table, List<Integer> columns) {
    InputException doubt = null;
    for (int row = 0; row < table.rows(); row++) {
      for (int column : columns) {
        String cell = table.cell(row, column);
        if (cell.indexOf(',') < 0 && cell.indexOf('.') < 0) {
          continue;
        }
        boolean asPoint = !Double.isNaN(NumberStyle.POINT.read(cell));
        boolean asComma = !Double.isNaN(NumberStyle.COMMA.read(cell));
        if (asPoint != asComma) {
          return asPoint ? NumberStyle.POINT : NumberStyle.COMMA;
        }
        if (asPoint && doubt == null && cell.contains(",")) {
          doubt =
              table.error(
                  row,
                  column,
                  "in '"
                      + cell
                      + "' the comma could mark decimals or thousands; settle it with --decimal comma or --decimal point");
        }
      }
    }
    if (doubt != null && table.delimiter() != Delimiter.SEMICOLON) {
      throw doubt;
    }
    return doubt != null ? NumberStyle.COMMA : NumberStyle.POINT;
  }

  /** The number in a cell, or NaN if the value is missing. Anything else is refused. */
  double read(int row, int column) {
    String cell = table.cell(row, column);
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
      throw table.error(
          row,
          column,
          quoted
              + " is not a number"
              + (row == 0 && !table.hasHeader()
                  ? "; if this line is a header, say so with --header"
                  : ""));
    }
    throw table.error(
        row,
        column,
        Double.isNaN(value) && cell.matches(".*\\d.*")
            ? quoted + " does not use the decimal " + style.id() + " as the rest of the file does"
            : quoted + " is too large; numbers must lie from -1e150 to 1e150");
  }
}
