package org.metriscope.bench;

import java.util.Locale;

/** Prints results as a Markdown table, a row at a time. */
public final class Table {
  private Table() {}

  public static void head(String... titles) {
    row(titles);
    System.out.println("|" + "---|".repeat(titles.length));
  }

  public static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** A ratio, with the two figures behind it. */
  public static String share(double figure, double reference) {
    return String.format(
        Locale.ROOT, "%.2f (%s / %s)", figure / reference, number(figure), number(reference));
  }

  public static String times(double ratio) {
    return String.format(Locale.ROOT, "%.1f×", ratio);
  }

  public static String number(double figure) {
    return String.format(Locale.ROOT, figure < 100 ? "%.1f" : "%,.0f", figure);
  }
}
