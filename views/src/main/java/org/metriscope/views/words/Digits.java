package org.metriscope.views.words;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.metriscope.model.Decimals;
import org.metriscope.model.hierarchy.Shell;

/** Writes distances with as many decimals as it takes for what is said of them to read true. */
public final class Digits {
  static final int MOST_EXTRA_DECIMALS = 16;

  private Digits() {}

  /** A distance on its own. */
  public static String of(double value) {
    return of(value, decimalsFor(value));
  }

  static String of(double value, int decimals) {
    if (Double.isInfinite(value)) {
      return "∞";
    }
    BigDecimal rounded = round(value, decimals);
    boolean extreme = Math.abs(value) >= 1e12 || (Math.abs(value) < 1e-7 && decimals > 9);
    return extreme
        ? Decimals.significant(rounded.doubleValue(), rounded.precision())
        : rounded.toPlainString();
  }

  /** A shell's limits, such as "0.120–0.379". */
  static String interval(Shell shell) {
    return of(shell.low()) + "–" + of(shell.high());
  }

  /** A bound, which is a hair off its true value so as to be safe from rounding. */
  public static String ofBound(double bound) {
    return of(cleaned(bound));
  }

  static double cleaned(double bound) {
    return Double.isFinite(bound) ? Double.parseDouble(Decimals.significant(bound, 9)) : bound;
  }

  /** None for small whole numbers; else three, or more for small numbers and fewer for large. */
  static int decimalsFor(double... values) {
    double[] finite =
        Arrays.stream(values)
            .map(Math::abs)
            .filter(value -> value > 0 && Double.isFinite(value))
            .toArray();
    if (Arrays.stream(finite).allMatch(value -> value == Math.rint(value) && value < 1e12)) {
      return 0;
    }
    int magnitude = (int) Math.floor(Math.log10(Arrays.stream(finite).min().orElseThrow()));
    return magnitude >= 12
        ? 3 - magnitude
        : magnitude >= 1 ? Math.max(0, 3 - magnitude) : Math.max(3, 1 - magnitude);
  }

  /** The fewest decimals, from these on, at which two numbers that differ are seen to. */
  static int separating(double a, double b, int decimals) {
    int enough = decimals;
    while (a != b
        && Double.isFinite(a - b)
        && enough < decimals + MOST_EXTRA_DECIMALS
        && round(a, enough).compareTo(round(b, enough)) == 0) {
      enough++;
    }
    return enough;
  }

  static BigDecimal round(double value, int decimals) {
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP);
  }

  /** Such as "d(q,p3) = 0.475 > r = 0.125", with the relation that holds. */
  static String compare(String left, double a, String right, double b) {
    int decimals = separating(a, b, decimalsFor(a, b));
    return left
        + " = "
        + of(a, decimals)
        + (a > b ? " > " : a < b ? " < " : " = ")
        + right
        + " = "
        + of(b, decimals);
  }
}
