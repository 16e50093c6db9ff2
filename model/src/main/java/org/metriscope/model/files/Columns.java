package org.metriscope.model.files;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.InputException;
import org.metriscope.model.data.DataKind;
import org.metriscope.model.data.Scaling;

/**
 * What a table's columns are used for, counted from 0. For words, the one "coordinate" holds the
 * words.
 */
public record Columns(
    DataKind kind, List<Integer> coordinates, OptionalInt label, OptionalInt group) {
  static final String NUMBER_MARK = "#";

  private static final Pattern RUN = Pattern.compile(NUMBER_MARK + "?(\\d{1,9})(?:-(\\d{1,9}))?");

  /** The columns that the options name, and a guess for what they leave open. */
  public static Columns choose(Table table, ImportOptions options) {
    ColumnGuesses guesses = new ColumnGuesses(table);
    List<Integer> named =
        options.columns().stream().flatMap(wanted -> find(table, wanted).stream()).toList();
    OptionalInt label = given(table, options.label());
    Set<Integer> taken = new HashSet<>(named);
    label.ifPresent(taken::add);
    OptionalInt group =
        options.group() == null ? guesses.group(taken) : given(table, options.group());
    group.ifPresent(taken::add);
    List<Integer> free =
        IntStream.range(0, table.columns())
            .filter(column -> !taken.contains(column))
            .boxed()
            .toList();
    List<Integer> coordinates =
        named.isEmpty() ? free.stream().filter(guesses::isCoordinate).toList() : named;
    List<Integer> place = named.size() > 2 ? List.of() : guesses.latitudeAndLongitude(coordinates);
    boolean isText =
        named.isEmpty()
            ? IntStream.range(0, table.columns()).noneMatch(table::isNumeric)
            : named.size() == 1 && !table.isNumeric(named.get(0));
    DataKind kind =
        options.kind() != null
            ? options.kind()
            : isText
                ? DataKind.WORDS
                : !place.isEmpty() && options.scale() == Scaling.Method.NONE
                    ? DataKind.GEO
                    : DataKind.POINTS;
    if (kind == DataKind.WORDS) {
      int words =
          Stream.of(
                  named.stream(),
                  free.stream().filter(column -> !table.isNumeric(column)),
                  Stream.of(0))
              .flatMap(columns -> columns)
              .findFirst()
              .orElseThrow();
      return new Columns(
          kind,
          List.of(words),
          label,
          group.equals(OptionalInt.of(words)) ? OptionalInt.empty() : group);
    }
    taken.addAll(coordinates);
    return new Columns(
        kind,
        kind == DataKind.GEO && !place.isEmpty() ? place : coordinates,
        options.label() == null ? guesses.label(taken) : label,
        group);
  }

  private static OptionalInt given(Table table, @Nullable String name) {
    return name == null || name.isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of(find(table, name).get(0));
  }

  /**
   * A header name wins over a number, in case a column is called "2". The second column is then
   * "#2".
   */
  private static List<Integer> find(Table table, String text) {
    String wanted = text.strip();
    OptionalInt named =
        IntStream.concat(
                IntStream.range(0, table.columns())
                    .filter(column -> table.heading(column).equals(wanted)),
                IntStream.range(0, table.columns())
                    .filter(column -> table.heading(column).equalsIgnoreCase(wanted)))
            .findFirst();
    if (named.isPresent() && !wanted.isEmpty()) {
      return List.of(named.getAsInt());
    }
    Matcher run = RUN.matcher(wanted);
    if (run.matches()) {
      int first = Integer.parseInt(run.group(1));
      int last = run.group(2) == null ? first : Integer.parseInt(run.group(2));
      if (1 <= first && first <= last && last <= table.columns()) {
        return IntStream.range(first - 1, last).boxed().toList();
      }
    }
    String names =
        IntStream.range(0, Math.min(table.columns(), 20))
            .mapToObj(table::columnName)
            .collect(joining(", "));
    throw new InputException(
        table.name()
            + " has no column '"
            + wanted
            + "'. It has columns 1 to "
            + table.columns()
            + (table.hasHeader() ? ": " + names + (table.columns() > 20 ? ", …" : ".") : "."));
  }
}
