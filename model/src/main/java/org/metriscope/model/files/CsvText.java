package org.metriscope.model.files;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.metriscope.model.Decimals;

/** Writes CSV that a spreadsheet opens safely. */
public final class CsvText {
  private CsvText() {}

  public static String of(Stream<List<String>> rows) {
    return rows.map(
            row -> CSVFormat.DEFAULT.format(row.stream().map(CsvText::inert).toArray()) + "\n")
        .collect(joining());
  }

  /** A spreadsheet would run text that begins like a formula, unless an apostrophe comes first. */
  private static String inert(String cell) {
    return isFormulaLike(cell) ? "'" + cell : cell;
  }

  private static boolean isFormulaLike(String cell) {
    return !cell.isEmpty()
        && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0
        && Double.isNaN(Decimals.parse(cell));
  }

  /** The text that a cell was written for. */
  static String restored(String cell) {
    return cell.startsWith("'") && isFormulaLike(cell.substring(1)) ? cell.substring(1) : cell;
  }
}
