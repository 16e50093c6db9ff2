package org.metriscope.model.files;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.data.Dataset;

/**
 * Rows of text cells, with the line that each row came from. Packed, since there may be millions.
 */
public final class Cells {
  static final int MOST_CELLS = 32_000_000;

  /** Room for the largest square table of distances, and for labels beside the most coordinates. */
  static final int MOST_COLUMNS = 5700;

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
    requireAtMost(name, rows <= MOST_ROWS, Dataset.MOST_OBJECTS, "row");
    requireAtMost(name, columns <= MOST_COLUMNS, MOST_COLUMNS, "column");
    requireAtMost(name, cells <= MOST_CELLS, MOST_CELLS, "cell");
  }

  private static void requireAtMost(String name, boolean isWithin, long limit, String what) {
    if (!isWithin) {
      throw new InputException(
          name + " has more than the limit of " + Decimals.count(limit, what) + ".");
    }
  }

  /**
   * Every row as wide as the widest, less any empty columns on the left. A spreadsheet stores no
   * empty cells.
   */
  Cells squared() {
    int width = IntStream.range(0, rows).map(this::width).max().orElse(0);
    int left =
        (int)
            IntStream.range(0, width)
                .takeWhile(
                    column -> IntStream.range(0, rows).allMatch(row -> get(row, column).isEmpty()))
                .count();
    Cells squared = new Cells(name);
    IntStream.range(0, rows)
        .forEach(
            row ->
                squared.add(
                    IntStream.range(left, width).mapToObj(column -> get(row, column)).toList(),
                    line(row)));
    return squared;
  }

  InputException error(int row, int column, String heading, String problem) {
    return new InputException(
        name
            + ", line "
            + line(row)
            + ", column "
            + (column + 1)
            + (heading.isEmpty() ? "" : " (" + heading + ")")
            + ": "
            + problem
            + ".");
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
    return column < 0 || column >= width(row)
        ? ""
        : text.substring(cellStarts[cell], cellStarts[cell + 1]);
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
