package org.metriscope.model.files;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.metriscope.model.InputException;

/** Which columns of a table are coordinates and which is the label, counted from 0. */
public record Columns(List<Integer> coordinates, OptionalInt label) {
  static final String NUMBER_MARK = "#";

  private static final Pattern RUN = Pattern.compile(NUMBER_MARK + "?(\\d{1,9})(?:-(\\d{1,9}))?");
  private static final Pattern ID_HEADING =
      Pattern.compile("(?i)|#|id|no\\.?|nr\\.?|row|index|idx|label|name|unnamed: 0|.*[_ ]id");

  /** The columns that the options name, and a guess for what they leave open. */
  public static Columns choose(Table table, ImportOptions options) {
    String named = options.label();
    OptionalInt given =
        named == null || named.isEmpty()
            ? OptionalInt.empty()
            : OptionalInt.of(find(table, named).get(0));
    List<Integer> coordinates =
        options.columns().isEmpty()
            ? IntStream.range(0, table.columns())
                .filter(
                    column ->
                        column != given.orElse(-1)
                            && table.isNumeric(column)
                            && !isId(table, column))
                .boxed()
                .toList()
            : options.columns().stream().flatMap(wanted -> find(table, wanted).stream()).toList();
    return new Columns(coordinates, named != null ? given : guessLabel(table, coordinates));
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

  private static boolean isId(Table table, int column) {
    return table.hasHeader()
        && table.columns() > 1
        && ID_HEADING.matcher(table.heading(column)).matches();
  }

  /** The first column of text or ids in which most values differ. */
  private static OptionalInt guessLabel(Table table, List<Integer> coordinates) {
    Set<Integer> taken = Set.copyOf(coordinates);
    int sample = Math.min(table.rows(), 1000);
    return IntStream.range(0, table.columns())
        .filter(column -> !taken.contains(column) && !table.isNumeric(column))
        .filter(
            column ->
                IntStream.range(0, sample)
                            .mapToObj(row -> table.cell(row, column))
                            .filter(cell -> !cell.isEmpty())
                            .distinct()
                            .count()
                        * 2
                    > sample)
        .findFirst();
  }
}
