package org.metriscope.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads and writes decimal numbers the same way under every locale and Java version. */
public final class Decimals {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d++)?");

  private Decimals() {}

  /** The number, or NaN. Unlike Double.parseDouble it takes no "1f", "0x1p3" or "Infinity". */
  public static double parse(String text) {
    String plain = text.strip().replace('−', '-');
    return DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
  }

  /** A short text that reads back as exactly this number. */
  public static String exact(double value) {
    String text = significant(value, 15);
    for (int digits = 16; Double.isFinite(value) && Double.parseDouble(text) != value; digits++) {
      text = significant(value, digits);
    }
    return text;
  }

  /** The number rounded to so many significant digits, with no trailing zeros. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "∞" : "-∞";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    boolean extreme = value != 0 && (Math.abs(value) < 1e-6 || Math.abs(value) >= 1e15);
    return extreme
        ? rounded.toString().replace("E+", "e").replace('E', 'e')
        : rounded.toPlainString();
  }

  /** 3376 as "3,376". */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** "1 object", "3,376 objects". */
  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
