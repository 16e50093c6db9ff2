package org.metriscope.model.files;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.metriscope.model.Choice;
import org.metriscope.model.Decimals;

/** Which mark a file puts before the decimals. The other mark may then group thousands. */
public enum NumberStyle implements Choice {
  POINT("[+-]?[1-9]\\d{0,2}(,\\d{3})++(\\.\\d++)?"),
  COMMA("[+-]?[1-9]\\d{0,2}(\\.\\d{3})++(,\\d++)?");

  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "?", "-", "–", "—", ".");
  private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?(inf|infinity|∞)");

  @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable, though not marked so.
  private final Pattern grouped;

  NumberStyle(String grouped) {
    this.grouped = Pattern.compile(grouped);
  }

  /** The number in a cell, or NaN if it holds none in this style. */
  double read(String cell) {
    char grouping = this == POINT ? ',' : '.';
    String digits = cell;
    if (cell.indexOf(grouping) >= 0) {
      if (!grouped.matcher(cell).matches()) {
        return Double.NaN;
      }
      digits = cell.replace(String.valueOf(grouping), "");
    }
    return Decimals.parse(digits.replace(',', '.'));
  }

  static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether a cell is meant as a number, in either style, even an infinite one. */
  static boolean looksNumeric(String cell) {
    return !Double.isNaN(POINT.read(cell))
        || !Double.isNaN(COMMA.read(cell))
        || INFINITE.matcher(cell).matches();
  }
}
