package org.metriscope.model.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.data.DataKind;

/** The data rows of a file under their column names, with titles and the header set apart. */
public final class Table {
  private static final int SAMPLE_ROWS = 1000;
  private static final Pattern WORD_HEADING =
      Pattern.compile("(?i)words?|terms?|names?|strings?|text");

  private final Cells cells;
  private final Sheet sheet;
  private final Delimiter delimiter;
  private final int width;
  private final int firstRow;
  private final List<String> header;
  private final List<String> notes = new ArrayList<>();

  public Table(Sheet sheet, ImportOptions options) {
    this.sheet = sheet;
    this.cells = sheet.cells();
    this.delimiter = sheet.delimiter();
    if (cells.rows() == 0) {
      throw new InputException(cells.name() + " has no data.");
    }
    this.width = cells.usualWidth();
    Cells comments = sheet.comments();
    Boolean hasHeader = options.header() != null ? options.header() : sheet.hasHeader();
    int top = 0;
    while (sheet.hasHeader() == null
        && top + 1 < cells.rows()
        && isTitle(top, options.kind() == DataKind.WORDS)) {
      notes.add("Line " + cells.line(top++) + " is taken for a title.");
    }
    boolean headed =
        hasHeader != null
            ? hasHeader
            : headsWords(top)
                || (!(width == 1 && options.kind() == DataKind.WORDS)
                    && isHeader(cells.row(top), top + 1));
    this.firstRow = headed ? top + 1 : top;
    this.header =
        headed
            ? alignedHeader(cells.row(top))
            : hasHeader == null ? headerAmong(comments) : List.of();
    for (int row = 0; row < rows(); row++) {
      requireUsualWidth(row);
    }
    for (int row = 0; row < comments.rows(); row++) {
      if (width > 1
          && comments.width(row) == width
          && comments.row(row).stream().anyMatch(NumberStyle::looksNumeric)) {
        notes.add(
            "Line "
                + comments.line(row)
                + " looks like a row, but is marked as a comment and left out.");
      }
    }
  }

  /**
   * A row of words that does not fill the table's width. A spreadsheet pads it with empty cells.
   */
  private boolean isTitle(int row, boolean isWordList) {
    List<String> filled = cells.row(row).stream().filter(cell -> !cell.isEmpty()).toList();
    boolean nextIsWordsToo = isHeader(cells.row(row + 1), row + 2);
    if (width == 1) {
      boolean standsApart =
          row == 0
              && filled.get(0).contains(" ")
              && (cells.line(1) > cells.line(0) + 1 || headsWords(1))
              && !cells.get(1, 0).contains(" ");
      return standsApart
          || (!isWordList && nextIsWordsToo && !NumberStyle.looksNumeric(filled.get(0)));
    }
    boolean narrow = filled.size() == 1 && !cells.get(row, 0).isEmpty();
    return !filled.stream().allMatch(NumberStyle::looksNumeric)
        && (narrow
            || (cells.width(row) != width
                && (nextIsWordsToo
                    || (delimiter == Delimiter.SPACE && cells.width(row) != width - 1))));
  }

  /** Over a column of words, only the heading's own name can tell that it is one. */
  private boolean headsWords(int row) {
    return row + 1 < cells.rows()
        && WORD_HEADING.matcher(cells.get(row, 0)).matches()
        && cells.row(row).stream().noneMatch(NumberStyle::looksNumeric);
  }

  /**
   * A header has words above most columns of numbers, or numbers them 0, 1, 2 after an empty
   * corner.
   */
  private boolean isHeader(List<String> given, int dataFrom) {
    List<String> row = alignedHeader(given);
    if (dataFrom >= cells.rows()) {
      return row.stream().noneMatch(NumberStyle::looksNumeric) && dataFrom == 1 && width > 1;
    }
    if (row.size() > 1
        && row.get(0).isEmpty()
        && IntStream.range(1, row.size()).allMatch(i -> row.get(i).equals(String.valueOf(i - 1)))) {
      return true;
    }
    int wordsOverNumbers = 0;
    for (int column = 0; column < Math.min(width, row.size()); column++) {
      if (isNumeric(column, dataFrom) && !NumberStyle.isMissing(row.get(column))) {
        wordsOverNumbers += NumberStyle.looksNumeric(row.get(column)) ? -1 : 1;
      }
    }
    return wordsOverNumbers > 0;
  }

  /**
   * R writes no name above its column of row names. A delimiter at the end of each row adds a cell
   * too.
   */
  private List<String> alignedHeader(List<String> row) {
    boolean lastIsEmpty = cells.get(cells.rows() - 1, width - 1).isEmpty();
    return row.size() == width - 1 && !lastIsEmpty
        ? Stream.concat(Stream.of(""), row.stream()).toList()
        : row;
  }

  /** NumPy writes its header as a comment, just above the data. */
  private List<String> headerAmong(Cells comments) {
    for (int row = 0; row < comments.rows(); row++) {
      if (comments.line(row) == cells.line(firstRow) - 1
          && comments.width(row) == width
          && width > 1
          && comments.row(row).stream().noneMatch(cell -> cell.contains(" "))
          && isHeader(comments.row(row), firstRow)) {
        return comments.row(row);
      }
    }
    return List.of();
  }

  private void requireUsualWidth(int row) {
    int actual = cells.width(firstRow + row);
    for (int column = width; column < actual; column++) {
      if (!cell(row, column).isEmpty()) {
        throw error(row, column, "this row has " + actual + " cells, but the others have " + width);
      }
    }
    if (actual < width && (header.isEmpty() || actual < header.size())) {
      throw error(
          row,
          actual,
          "this row ends after "
              + Decimals.count(actual, "cell")
              + ", but the others have "
              + width);
    }
  }

  public String name() {
    return cells.name();
  }

  public int rows() {
    return cells.rows() - firstRow;
  }

  public int columns() {
    return width;
  }

  public String cell(int row, int column) {
    return cells.get(firstRow + row, column);
  }

  Sheet sheet() {
    return sheet;
  }

  int rowInSheet(int row) {
    return firstRow + row;
  }

  Numbers numbers(List<Integer> columns, @Nullable NumberStyle style) {
    return new Numbers(
        sheet,
        (row, column, problem) -> error(row - firstRow, column, problem),
        () ->
            IntStream.range(firstRow, cells.rows())
                .boxed()
                .flatMap(row -> columns.stream().map(column -> new int[] {row, column})),
        style);
  }

  public boolean hasHeader() {
    return !header.isEmpty();
  }

  /** What the header says above a column; empty if nothing. */
  public String heading(int column) {
    return column < header.size() ? header.get(column) : "";
  }

  public String columnName(int column) {
    return heading(column).isEmpty() ? "column " + (column + 1) : heading(column);
  }

  /** What to put in the options to mean this column and no other. */
  public String reference(int column) {
    return Columns.NUMBER_MARK + (column + 1);
  }

  /** Lines that were set aside, which the user should hear of. */
  List<String> notes() {
    return notes;
  }

  /** Whether at least half of a column's values are numbers, so that any others are mistakes. */
  public boolean isNumeric(int column) {
    return isNumeric(column, firstRow);
  }

  private boolean isNumeric(int column, int from) {
    int numbers = 0;
    int others = 0;
    for (int row = from; row < cells.rows() && numbers + others < SAMPLE_ROWS; row++) {
      String cell = cells.get(row, column);
      if (NumberStyle.looksNumeric(cell)) {
        numbers++;
      } else if (!NumberStyle.isMissing(cell)) {
        others++;
      }
    }
    return numbers > 0 && numbers >= others;
  }

  InputException error(int row, int column, String problem) {
    return cells.error(firstRow + row, column, heading(column), problem);
  }
}
