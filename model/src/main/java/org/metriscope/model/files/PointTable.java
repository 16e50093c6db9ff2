package org.metriscope.model.files;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Vectors;

/** Makes points of a table's rows. */
public final class PointTable {
  private static final int MOST_ROWS_NAMED = 10;

  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum|average):?");

  private PointTable() {}

  public static Imported read(Table table, ImportOptions options) {
    Columns columns = Columns.choose(table, options);
    List<Integer> coordinates = columns.coordinates();
    if (table.rows() == 0) {
      throw new InputException(table.name() + " has a header but no data.");
    }
    if (coordinates.isEmpty()) {
      throw table.error(0, 0, "no column holds numbers, so there are no coordinates");
    }
    if (coordinates.size() > Vectors.MOST_DIMENSIONS) {
      throw new InputException(
          table.name()
              + " has more than the limit of "
              + Decimals.count(Vectors.MOST_DIMENSIONS, "dimension")
              + ".");
    }
    Numbers numbers = new Numbers(table, coordinates, options.decimal());
    List<Dataset.Entry<double[]>> entries = new ArrayList<>();
    List<Integer> incomplete = new ArrayList<>();
    int last = table.rows() - 1;
    boolean endsWithTotal = last > 0 && TOTAL.matcher(table.cell(last, 0)).matches();
    for (int row = 0; row <= (endsWithTotal ? last - 1 : last); row++) {
      double[] point = new double[coordinates.size()];
      for (int axis = 0; axis < point.length; axis++) {
        point[axis] = numbers.read(row, coordinates.get(axis));
      }
      if (Arrays.stream(point).anyMatch(Double::isNaN)) {
        incomplete.add(row + 1);
      } else {
        entries.add(
            new Dataset.Entry<>(
                row + 1,
                columns.label().isPresent()
                    ? CsvText.restored(table.cell(row, columns.label().getAsInt()))
                    : "",
                point));
      }
    }
    List<String> notes = new ArrayList<>(table.notes());
    if (endsWithTotal) {
      notes.add(
          "The last row, '" + table.cell(last, 0) + "', is taken for a summary and left out.");
    }
    if (!incomplete.isEmpty()) {
      notes.add(leftOut(incomplete));
    }
    Vectors domain = new Vectors(coordinates.stream().map(table::columnName).toList());
    return new Imported(new Dataset<>(table.name(), domain, entries, table.rows()), notes);
  }

  private static String leftOut(List<Integer> rows) {
    String named = rows.stream().limit(MOST_ROWS_NAMED).map(String::valueOf).collect(joining(", "));
    return "Left out for a missing value: "
        + (rows.size() == 1 ? "row " : "rows ")
        + named
        + (rows.size() > MOST_ROWS_NAMED
            ? " and " + Decimals.count(rows.size() - MOST_ROWS_NAMED) + " more."
            : ".");
  }
}
