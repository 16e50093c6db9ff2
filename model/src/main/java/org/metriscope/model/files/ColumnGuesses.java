package org.metriscope.model.files;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.Decimals;

/** Tells what a table's columns are for, from their headings and their values. */
final class ColumnGuesses {
  private static final Pattern ID =
      Pattern.compile(
          "(?i)|#|id|no\\.?|nr\\.?|num|number|row|index|idx|name|unnamed: 0|.*[_ .]id|(?-i:.*[a-z]I[dD])");
  private static final Pattern CLASS =
      Pattern.compile(
          "(?i)class|label|species|category|type|target|cluster|group|variety|digit|kind|.*[_ ](class|label)");
  private static final Pattern TIME = Pattern.compile("(?i)year|date");
  private static final Pattern AXIS = Pattern.compile("(?i)[a-z]\\d*");
  private static final Pattern LATITUDE =
      Pattern.compile("(?i)(.*[_ .])?(lat|latitude)([_ .(].*)?");
  private static final Pattern LONGITUDE =
      Pattern.compile("(?i)(.*[_ .])?(lon|lng|long|longitude)([_ .(].*)?");
  private static final int SAMPLE = 2000;
  private static final int MOST_CLASSES = 30;

  private final Table table;
  private final int rows;

  ColumnGuesses(Table table) {
    this.table = table;
    this.rows = Math.min(table.rows(), SAMPLE);
  }

  private IntStream columns() {
    return IntStream.range(0, table.columns());
  }

  /** Spread over the whole table, which may be sorted by class. */
  private Stream<String> values(int column) {
    return IntStream.range(0, rows)
        .mapToObj(i -> table.cell((int) ((long) i * table.rows() / rows), column))
        .filter(cell -> !NumberStyle.isMissing(cell));
  }

  private boolean isHeaded(int column, Pattern heading) {
    return table.hasHeader() && heading.matcher(table.heading(column)).matches();
  }

  /** The latitude and then the longitude, if these columns have both by name. */
  List<Integer> latitudeAndLongitude(List<Integer> among) {
    List<Integer> found =
        Stream.of(LATITUDE, LONGITUDE)
            .flatMap(name -> among.stream().filter(column -> isHeaded(column, name)).limit(1))
            .distinct()
            .toList();
    return found.size() == 2 ? found : List.of();
  }

  /** Numbers that measure something: not ids, row numbers, years or declared classes. */
  boolean isCoordinate(int column) {
    return table.isNumeric(column)
        && !table.sheet().nominal().contains(column)
        && (table.columns() == 1
            || !(isHeaded(column, ID) || isHeaded(column, CLASS) || countsRows(column)))
        && !(isHeaded(column, TIME) && table.columns() > 2);
  }

  /** A first column that counts up from 0 or 1, in a table too long for that to be chance. */
  private boolean countsRows(int column) {
    double first = Decimals.parse(table.cell(0, column));
    return column == 0
        && table.columns() >= 3
        && rows >= 5
        && !isHeaded(column, AXIS)
        && (first == 0 || first == 1)
        && IntStream.range(0, rows)
            .allMatch(row -> Decimals.parse(table.cell(row, column)) == first + row);
  }

  OptionalInt group(Set<Integer> taken) {
    return Stream.<IntPredicate>of(
            column -> isHeaded(column, CLASS) && (hasFewValues(column) || table.isNumeric(column)),
            table.sheet().nominal()::contains,
            column -> !table.isNumeric(column) && hasFewValues(column) && !isNearlyConstant(column),
            this::isUnnamedClass)
        .flatMapToInt(
            test ->
                columns()
                    .filter(column -> table.columns() > 1 && !taken.contains(column))
                    .filter(test)
                    .limit(1))
        .findFirst();
  }

  private boolean hasFewValues(int column) {
    long distinct = values(column).distinct().count();
    return distinct > 0 && distinct <= MOST_CLASSES && 2 * distinct <= rows;
  }

  /**
   * With no header: a first or last column of small whole numbers, among measurements that are not
   * like that.
   */
  private boolean isUnnamedClass(int column) {
    if (table.hasHeader()
        || table.columns() < 3
        || (column != 0 && column != table.columns() - 1)
        || !hasFewValues(column)
        || rows < 10
        || !isWhole(column)
        || values(column).distinct().count() < 2) {
      return false;
    }
    int[] others =
        columns()
            .filter(other -> other != column && table.isNumeric(other) && !countsRows(other))
            .limit(100)
            .toArray();
    return others.length >= 2
        && (Arrays.stream(others).filter(this::isWhole).count() * 3 < others.length
            || (others.length >= 7
                && isBalanced(column)
                && Arrays.stream(others).noneMatch(this::isBalanced)));
  }

  private boolean isNearlyConstant(int column) {
    return Collections.max(counts(column)) > 0.95 * rows;
  }

  private Collection<Long> counts(int column) {
    return values(column)
        .collect(Collectors.groupingBy(cell -> cell, Collectors.counting()))
        .values();
  }

  private boolean isWhole(int column) {
    return values(column).allMatch(cell -> cell.matches("-?\\d{1,2}"));
  }

  private boolean isBalanced(int column) {
    Collection<Long> counts = counts(column);
    return counts.size() > 1 && 2 * Collections.min(counts) >= Collections.max(counts);
  }

  /** The first column of text in which most values differ, or failing that one of ids. */
  OptionalInt label(Set<Integer> taken) {
    return IntStream.concat(
            columns()
                .filter(
                    column ->
                        !taken.contains(column)
                            && !table.isNumeric(column)
                            && values(column).distinct().count() * 2 > rows),
            columns()
                .filter(
                    column ->
                        !taken.contains(column)
                            && table.heading(column).matches("(?i)(.*[_ .])?(id|name)")))
        .findFirst();
  }
}
