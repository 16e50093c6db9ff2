package org.metriscope.views.export;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;

/** Reads lengths such as 12cm, 3.5in or 240pt. */
public final class Length {
  public static final double POINTS_PER_INCH = 72;

  private static final Pattern FORM = Pattern.compile("\\s*([0-9.,]+)\\s*(cm|mm|in|pt)\\s*");

  private Length() {}

  public static double points(String what, String text) {
    Matcher parts = FORM.matcher(text.toLowerCase(Locale.ROOT));
    double amount = parts.matches() ? Decimals.parse(parts.group(1).replace(',', '.')) : Double.NaN;
    if (!(amount > 0)) {
      throw new InputException(
          what + " must be a length such as 12cm, 80mm, 5in or 300pt, not '" + text + "'.");
    }
    return amount
        * switch (parts.group(2)) {
          case "cm" -> POINTS_PER_INCH / 2.54;
          case "mm" -> POINTS_PER_INCH / 25.4;
          case "in" -> POINTS_PER_INCH;
          default -> 1;
        };
  }
}
