package org.metriscope.model.files;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Vectors;

/**
 * Rows of text cells, with the line that each row came from. Packed, since there may be millions.
 */
final class Cells {
  static final int MOST_CELLS = 32_000_000;

  /** Room for a label, a class and the like beside the coordinates. */
  static final int MOST_COLUMNS = 2 * Vectors.MOST_DIMENSIONS;

  /** Room for titles and a header. */
  static final int MOST_ROWS = Dataset.MOST_OBJECTS + 100;

  private final String name;
  private final StringBuilder text = new StringBuilder();

  /** Cell i is text[cellStarts[i] .. cellStarts[i + 1]); row r is cells rowStarts[r] and on. */
  private int[] cellStarts = new int[64];

  private int[] rowStarts = new int[64];
  private int[] lines = new int[64];
  private int cells;
  private int rows;

  Cells(String name) {
    this.name = name;
  }

  /** Adds a row, unless all its cells are blank. */
  void add(List<String> row, int line) {
    if (row.stream().allMatch(String::isBlank)) {
      return;
    }
    requireWithinLimits(name, rows + 1L, row.size(), (long) cells + row.size());
    cellStarts = withRoom(cellStarts, cells + row.size() + 1);
    rowStarts = withRoom(rowStarts, rows + 2);
    lines = withRoom(lines, rows + 1);
    for (String cell : row) {
      text.append(cell.replace('\u00A0', ' ').strip());
      cellStarts[++cells] = text.length();
    }
    lines[rows++] = line;
    rowStarts[rows] = cells;
  }

  static void requireWithinLimits(String name, long rows, long columns, long cells) {
    requireAtMost(name, rows, MOST_ROWS, Decimals.count(Dataset.MOST_OBJECTS, "row"));
    requireAtMost(name, columns, MOST_COLUMNS, Decimals.count(MOST_COLUMNS, "column"));
    requireAtMost(name, cells, MOST_CELLS, Decimals.count(MOST_CELLS, "cell"));
  }

  private static void requireAtMost(String name, long count, long most, String limit) {
    if (count > most) {
      throw new InputException(name + " has more than the limit of " + limit + ".");
    }
  }

  private static int[] withRoom(int[] array, int needed) {
    return needed <= array.length
        ? array
        : Arrays.copyOf(array, Math.max(needed, array.length * 3 / 2));
  }

  String name() {
    return name;
  }

  int rows() {
    return rows;
  }

  int width(int row) {
    return rowStarts[row + 1] - rowStarts[row];
  }

  int line(int row) {
    return lines[row];
  }

  /** Empty past the end of the row. */
  String get(int row, int column) {
    int cell = rowStarts[row] + column;
    return column >= width(row) ? "" : text.substring(cellStarts[cell], cellStarts[cell + 1]);
  }

  List<String> row(int row) {
    return IntStream.range(0, width(row)).mapToObj(column -> get(row, column)).toList();
  }

  /** The most common width of a row; the greater, if several are as common. */
  int usualWidth() {
    int[] rowsOfWidth = new int[MOST_COLUMNS + 1];
    int usual = 0;
    for (int row = 0; row < rows; row++) {
      int width = width(row);
      if (++rowsOfWidth[width] > rowsOfWidth[usual]
          || (rowsOfWidth[width] == rowsOfWidth[usual] && width > usual)) {
        usual = width;
      }
    }
    return usual;
  }
}
