package org.metriscope.model.files;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.Decimals;
import org.metriscope.model.Headway;
import org.metriscope.model.InputException;
import org.metriscope.model.data.DataKind;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Domain;
import org.metriscope.model.data.Places;
import org.metriscope.model.data.Scaling;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.data.Words;

/** Makes objects of a table's rows: points, places or words. */
final class ObjectTable {
  private static final int MOST_NAMED = 10;
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|average):?");

  /** Unscaled, a coordinate that spans this many times more than another leaves that one no say. */
  private static final double SWAMPING = 100;

  private final Table table;
  private final Columns columns;
  private final ImportOptions options;
  private final List<String> notes;

  ObjectTable(Table table, ImportOptions options) {
    this.table = table;
    this.options = options;
    this.notes = new ArrayList<>(table.notes());
    if (table.rows() == 0) {
      throw new InputException(table.name() + " has a header but no data.");
    }
    this.columns = Columns.choose(table, options);
  }

  Imported read() {
    return columns.kind() == DataKind.WORDS ? words() : vectors();
  }

  private Imported words() {
    int column = columns.coordinates().get(0);
    Words domain = new Words();
    List<Dataset.Entry<String>> entries =
        entries(
            table.rows(),
            row -> {
              if (table.cell(row, column).length() > Words.MOST_CHARACTERS) {
                throw table.error(
                    row,
                    column,
                    "a word can have at most "
                        + Decimals.count(Words.MOST_CHARACTERS, "character"));
              }
              return Optional.of(CsvText.restored(table.cell(row, column)))
                  .filter(cell -> !cell.isEmpty())
                  .map(domain::parse);
            });
    return imported(
        domain,
        entries,
        Decimals.count(entries.size(), "word")
            + (table.columns() > 1 ? " from " + table.columnName(column) : ""),
        "");
  }

  private Imported vectors() {
    List<Integer> coordinates = columns.coordinates();
    boolean arePlaces = columns.kind() == DataKind.GEO;
    requireUsable(coordinates, arePlaces);
    int last = table.rows() - 1;
    boolean endsWithTotal = last > 0 && TOTAL.matcher(table.cell(last, 0)).matches();
    if (endsWithTotal) {
      notes.add(
          "The last row, '" + table.cell(last, 0) + "', is taken for a summary and left out.");
    }
    Numbers numbers = table.numbers(coordinates, options.decimal());
    List<Dataset.Entry<double[]>> entries =
        entries(endsWithTotal ? last : last + 1, row -> point(row, numbers, arePlaces));
    List<String> axes = coordinates.stream().map(table::columnName).toList();
    String named =
        " ("
            + (axes.size() <= MOST_NAMED
                ? String.join(", ", axes)
                : axes.get(0) + " to " + axes.get(axes.size() - 1))
            + ")";
    String style = numbers.style() == NumberStyle.COMMA ? ", decimal commas" : "";
    if (arePlaces) {
      return imported(
          new Places(), entries, Decimals.count(entries.size(), "place") + named, style);
    }
    List<double[]> points = entries.stream().map(Dataset.Entry::value).toList();
    if (options.scale() == Scaling.Method.NONE) {
      noteSwamping(axes, points);
    }
    return imported(
        new Vectors(axes, Scaling.of(options.scale(), points)),
        entries,
        Decimals.count(entries.size(), "point")
            + " in "
            + Decimals.count(axes.size(), "dimension")
            + named,
        style + ", scale " + options.scale().id());
  }

  private void requireUsable(List<Integer> coordinates, boolean arePlaces) {
    if (coordinates.isEmpty()) {
      throw table.error(
          0,
          0,
          "no column holds measurements; name the coordinates with --columns, or use --kind words");
    }
    if (coordinates.size() > Vectors.MOST_DIMENSIONS) {
      throw new InputException(
          table.name()
              + " has more than the limit of "
              + Decimals.count(Vectors.MOST_DIMENSIONS, "dimension")
              + ".");
    }
    if (arePlaces && coordinates.size() != 2) {
      throw new InputException(
          table.name()
              + ": a place has two coordinates, not "
              + coordinates.size()
              + ". Name them with --columns LAT,LON.");
    }
  }

  private Optional<double[]> point(int row, Numbers numbers, boolean isPlace) {
    double[] point = new double[columns.coordinates().size()];
    boolean isWhole = true;
    for (int axis = 0; axis < point.length; axis++) {
      int column = columns.coordinates().get(axis);
      point[axis] = numbers.read(table.rowInSheet(row), column);
      isWhole &= !Double.isNaN(point[axis]);
      if (isPlace && Places.problem(axis, point[axis]).isPresent()) {
        throw table.error(row, column, Places.problem(axis, point[axis]).orElseThrow());
      }
    }
    return isWhole ? Optional.of(point) : Optional.empty();
  }

  private void noteSwamping(List<String> axes, List<double[]> points) {
    List<Double> spans =
        Scaling.of(Scaling.Method.MINMAX, points.subList(0, Math.min(points.size(), 2000)))
            .spreads();
    double narrowest =
        spans.stream().filter(span -> span > 0).min(Comparator.naturalOrder()).orElse(0.0);
    if (narrowest > 0 && Collections.max(spans) > SWAMPING * narrowest) {
      notes.add(
          axes.get(spans.indexOf(Collections.max(spans)))
              + " spans far more than "
              + axes.get(spans.indexOf(narrowest))
              + ", and will swamp it unless the data is scaled (--scale z).");
    }
  }

  private <T> List<Dataset.Entry<T>> entries(int rows, IntFunction<Optional<T>> value) {
    List<Dataset.Entry<T>> entries = new ArrayList<>();
    List<Integer> incomplete = new ArrayList<>();
    Map<String, String> classes = new HashMap<>();
    for (int i = 0; i < rows; i++) {
      int row = i;
      Headway.report("Reading the values", row, (double) row / rows);
      value
          .apply(row)
          .ifPresentOrElse(
              object ->
                  entries.add(
                      new Dataset.Entry<>(
                          row + 1,
                          text(row, columns.label()),
                          object,
                          classes.computeIfAbsent(text(row, columns.group()), same -> same))),
              () -> incomplete.add(row + 1));
    }
    if (!incomplete.isEmpty()) {
      notes.add(
          "Left out for a missing value: "
              + (incomplete.size() == 1 ? "row " : "rows ")
              + incomplete.stream().limit(MOST_NAMED).map(String::valueOf).collect(joining(", "))
              + (incomplete.size() > MOST_NAMED
                  ? " and " + Decimals.count(incomplete.size() - MOST_NAMED) + " more."
                  : "."));
    }
    return entries;
  }

  private String text(int row, OptionalInt column) {
    return column.isPresent() ? CsvText.restored(table.cell(row, column.getAsInt())) : "";
  }

  private <T> Imported imported(
      Domain<T> domain, List<Dataset.Entry<T>> entries, String what, String more) {
    Set<Integer> used =
        Stream.of(
                columns.coordinates().stream(),
                columns.label().stream().boxed(),
                columns.group().stream().boxed())
            .flatMap(some -> some)
            .collect(Collectors.toSet());
    String unused =
        IntStream.range(0, table.columns())
            .filter(column -> !used.contains(column))
            .limit(MOST_NAMED)
            .mapToObj(table::columnName)
            .collect(joining(", "));
    return new Imported(
        new Dataset<>(table.name(), domain, entries, table.rows()),
        what
            + ": "
            + table.sheet().form()
            + (table.hasHeader() ? ", header" : ", no header")
            + more
            + ", label "
            + name(columns.label())
            + ", class "
            + name(columns.group())
            + (unused.isEmpty() ? "" : "; not used: " + unused),
        List.copyOf(notes));
  }

  private String name(OptionalInt column) {
    return column.isPresent() ? table.columnName(column.getAsInt()) : "none";
  }
}
