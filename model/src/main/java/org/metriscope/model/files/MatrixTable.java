package org.metriscope.model.files;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.DistanceMatrix;

/**
 * Reads cells as a table of distances: a square, or either triangle with or without its diagonal,
 * and with or without names.
 */
final class MatrixTable {
  static final String PHYLIP = "PHYLIP";

  /**
   * Which distances the row of object i holds: those to the objects from first(i) until before
   * end(i).
   */
  private enum Shape {
    SQUARE("a square"),
    BLANK_DIAGONAL("a square"),
    LOWER("a lower triangle"),
    LOWER_WITH_DIAGONAL("a lower triangle"),
    UPPER("an upper triangle"),
    UPPER_WITH_DIAGONAL("an upper triangle");

    private final String words;

    Shape(String words) {
      this.words = words;
    }

    IntStream others(int i, int n) {
      return switch (this) {
        case SQUARE -> IntStream.range(0, n);
        case BLANK_DIAGONAL -> IntStream.range(0, n).filter(j -> j != i);
        case LOWER -> IntStream.range(0, i);
        case LOWER_WITH_DIAGONAL -> IntStream.rangeClosed(0, i);
        case UPPER -> IntStream.range(i + 1, n);
        case UPPER_WITH_DIAGONAL -> IntStream.range(i, n);
      };
    }
  }

  private final Sheet sheet;
  private final Cells cells;
  private final List<String> header;
  private final int firstRow;
  private final int firstColumn;

  /** By data row: the columns that hold a value. */
  private final List<int[]> filled;

  MatrixTable(Sheet sheet) {
    this.sheet = sheet;
    this.cells = sheet.cells();
    boolean isPhylip = sheet.form().startsWith(PHYLIP);
    int top = 0;
    while (!isPhylip
        && top + 1 < cells.rows()
        && values(top, 0).length == 1
        && !NumberStyle.looksNumeric(cells.get(top, 0))
        && (isHeader(top + 1) || values(top + 1, 1).length > 1)) {
      top++;
    }
    header =
        !isPhylip && isHeader(top)
            ? cells.row(top).stream().filter(cell -> !cell.isEmpty()).toList()
            : List.of();
    firstRow = header.isEmpty() ? top : top + 1;
    boolean hasCorner = !header.isEmpty() && cells.get(top, 0).isEmpty();
    firstColumn =
        isPhylip
                || hasCorner
                || IntStream.range(firstRow, cells.rows())
                    .mapToObj(row -> cells.get(row, 0))
                    .anyMatch(
                        cell -> !NumberStyle.looksNumeric(cell) && !NumberStyle.isMissing(cell))
            ? 1
            : 0;
    filled =
        IntStream.range(firstRow, cells.rows()).mapToObj(row -> values(row, firstColumn)).toList();
  }

  /** Whether a sheet has few enough rows, and wide enough ones, to be worth trying. */
  static boolean mayBe(Sheet sheet) {
    Cells cells = sheet.cells();
    return cells.rows() > 0
        && IntStream.range(0, cells.rows()).map(cells::width).max().orElseThrow() + 4
            >= cells.rows();
  }

  private int[] values(int row, int from) {
    return IntStream.range(from, cells.width(row))
        .filter(column -> !NumberStyle.isMissing(cells.get(row, column)))
        .toArray();
  }

  /**
   * Names over the columns, or anything at all after an empty corner if the rows below start with
   * names.
   */
  private boolean isHeader(int row) {
    int[] columns = values(row, 1);
    return columns.length > 0
        && (Arrays.stream(columns)
                .noneMatch(column -> NumberStyle.looksNumeric(cells.get(row, column)))
            || (cells.get(row, 0).isEmpty() && !cells.get(cells.rows() - 1, 0).isEmpty()));
  }

  /**
   * The shape that the rows' lengths fit. With no names, a triangle's empty row is not in the file.
   */
  private Optional<Fit> fit() {
    int rows = filled.size();
    return Stream.concat(
            Arrays.stream(Shape.values()).map(shape -> new Fit(shape, rows, 0)),
            Stream.of(new Fit(Shape.LOWER, rows + 1, 1), new Fit(Shape.UPPER, rows + 1, 0)))
        .filter(
            fit ->
                rows > 0
                    && IntStream.range(0, rows)
                        .allMatch(row -> fit.others(row).count() == filled.get(row).length))
        .filter(fit -> fit.shape == Shape.SQUARE || hasZeroDiagonal(fit))
        .findFirst();
  }

  /** A shape for so many objects, of which the first {@code skipped} have no row. */
  private record Fit(Shape shape, int size, int skipped) {
    IntStream others(int row) {
      return shape.others(row + skipped, size);
    }
  }

  private boolean hasZeroDiagonal(Fit fit) {
    return IntStream.range(0, filled.size())
        .allMatch(
            row -> {
              int place = fit.others(row).boxed().toList().indexOf(row + fit.skipped);
              return fit.shape == Shape.BLANK_DIAGONAL
                  ? Arrays.stream(filled.get(row)).noneMatch(column -> column == row + firstColumn)
                      && cells.width(firstRow) >= fit.size + firstColumn
                  : place < 0
                      || cells
                          .get(firstRow + row, filled.get(row)[place])
                          .matches("-?0*[.,]?0*([eE].*)?");
            });
  }

  private List<String> rowNames() {
    return firstColumn == 0
        ? List.of()
        : IntStream.range(firstRow, cells.rows()).mapToObj(row -> cells.get(row, 0)).toList();
  }

  /**
   * A triangle can be nothing else. A square must name its rows as its columns, or be symmetric
   * around zeros.
   */
  boolean isEvident() {
    return sheet.form().startsWith(PHYLIP)
        || fit()
            .filter(fit -> filled.size() >= 3 || rowNames().stream().anyMatch(header::contains))
            .filter(fit -> allNumeric())
            .filter(
                fit ->
                    fit.shape != Shape.SQUARE
                        || (firstColumn == 1 && namesAgree())
                        || (hasZeroDiagonal(fit)
                            && IntStream.range(0, fit.size)
                                .allMatch(
                                    a ->
                                        IntStream.range(0, a)
                                            .allMatch(
                                                b ->
                                                    cells
                                                        .get(firstRow + a, filled.get(a)[b])
                                                        .equals(
                                                            cells.get(
                                                                firstRow + b, filled.get(b)[a]))))))
            .isPresent();
  }

  private boolean allNumeric() {
    return IntStream.range(0, Math.min(3, filled.size()))
        .allMatch(
            row ->
                Arrays.stream(filled.get(row))
                    .allMatch(
                        column -> NumberStyle.looksNumeric(cells.get(firstRow + row, column))));
  }

  private boolean namesAgree() {
    return header.size() >= filled.size()
        && header.subList(header.size() - filled.size(), header.size()).equals(rowNames());
  }

  /**
   * Whether most rows are named as the columns are, in some order, whatever else is wrong with
   * them.
   */
  boolean isMeantAsOne() {
    return firstColumn == 1
        && filled.size() >= 3
        && rowNames().stream().filter(Set.copyOf(header)::contains).distinct().count()
            >= 0.75 * filled.size();
  }

  Imported read(@Nullable NumberStyle decimal) {
    Fit fit = fit().orElseThrow(this::misfit);
    if (isMeantAsOne() && fit.size == filled.size() && !namesAgree()) {
      throw new InputException(
          cells.name() + ": the rows and the columns name the objects in different orders.");
    }
    Numbers numbers =
        new Numbers(
            sheet,
            (row, column, problem) -> cells.error(row, column, "", problem),
            () ->
                IntStream.range(0, filled.size())
                    .boxed()
                    .flatMap(
                        row ->
                            Arrays.stream(filled.get(row))
                                .mapToObj(column -> new int[] {firstRow + row, column})),
            decimal);
    double[][] distances = new double[fit.size][fit.size];
    for (int row = 0; row < filled.size(); row++) {
      int[] others = fit.others(row).toArray();
      for (int place = 0; place < others.length; place++) {
        double distance = numbers.read(firstRow + row, filled.get(row)[place]) + 0.0;
        if (distance < 0) {
          throw cells.error(
              firstRow + row, filled.get(row)[place], "", "a distance cannot be negative");
        }
        distances[row + fit.skipped][others[place]] = distance;
        if (fit.shape != Shape.SQUARE && fit.shape != Shape.BLANK_DIAGONAL) {
          distances[others[place]][row + fit.skipped] = distance;
        }
      }
    }
    return new Imported(
        Dataset.of(
            cells.name(),
            new DistanceMatrix(names(fit), List.of(distances)),
            IntStream.range(0, fit.size).boxed().toList()),
        "the distances between "
            + Decimals.count(fit.size, "object")
            + ", as "
            + fit.shape.words
            + " ("
            + sheet.form()
            + ")",
        List.of());
  }

  /** A triangle that leaves out its empty row has each name on one side or the other. */
  private List<String> names(Fit fit) {
    List<String> both =
        (fit.skipped > 0
                ? Stream.concat(header.stream(), rowNames().stream())
                : Stream.concat(rowNames().stream(), header.stream()))
            .distinct()
            .toList();
    return rowNames().size() == fit.size
        ? rowNames()
        : header.size() == fit.size
            ? header
            : both.size() == fit.size
                ? both
                : IntStream.rangeClosed(1, fit.size).mapToObj(i -> "p" + i).toList();
  }

  private InputException misfit() {
    if (filled.isEmpty()) {
      return new InputException(cells.name() + " has a header but no data.");
    }
    int row =
        IntStream.range(0, filled.size())
            .filter(at -> filled.get(at).length != filled.size())
            .findFirst()
            .orElse(0);
    int gap =
        IntStream.range(0, filled.get(row).length)
            .filter(place -> filled.get(row)[place] != place + firstColumn)
            .findFirst()
            .orElse(filled.get(row).length);
    return cells.error(
        firstRow + row,
        gap + firstColumn,
        "",
        "this row has "
            + Decimals.count(filled.get(row).length, "distance")
            + ", but a table of "
            + Decimals.count(filled.size(), "object")
            + " must be a full square or triangle");
  }
}
