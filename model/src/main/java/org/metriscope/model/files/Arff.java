package org.metriscope.model.files;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metriscope.model.InputException;

/** Reads WEKA's attribute-relation files, dense or sparse. */
final class Arff {
  private static final Pattern START = Pattern.compile("(?im)^[ \\t]*+@relation\\b");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("(?i)@attribute\\s++('[^']*+'|\"[^\"]*+\"|[^\\s{]++)\\s*+(.*)");

  private Arff() {}

  static boolean isOne(String text) {
    return START.matcher(text).region(0, Math.min(text.length(), 1 << 17)).find();
  }

  static Sheet read(String name, String text) {
    Cells cells = new Cells(name);
    List<String> names = new ArrayList<>();
    List<String> unstated = new ArrayList<>();
    Set<Integer> nominal = new TreeSet<>();
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next().strip();
      number++;
      Matcher attribute = ATTRIBUTE.matcher(line);
      if (line.isEmpty() || line.startsWith("%")) {
        continue;
      }
      if (cells.rows() > 0) {
        cells.add(
            line.startsWith("{") ? sparse(line, unstated, name + ", line " + number) : values(line),
            number);
      } else if (attribute.matches()) {
        boolean isNominal = attribute.group(2).startsWith("{");
        if (isNominal) {
          nominal.add(names.size());
        }
        names.add(values(attribute.group(1)).get(0));
        unstated.add(isNominal ? values(inBraces(attribute.group(2))).get(0) : "0");
      } else if (line.toLowerCase(Locale.ROOT).startsWith("@data")) {
        cells.add(names, number);
      }
    }
    if (cells.rows() == 0) {
      throw new InputException(name + " is ARFF, but has no @attribute lines followed by @data.");
    }
    return Sheet.of(cells, "ARFF", true, nominal);
  }

  private static String inBraces(String text) {
    return text.substring(1, text.lastIndexOf('}') > 0 ? text.lastIndexOf('}') : text.length());
  }

  /** A sparse row gives the place and value of each cell that is not 0 or its first class. */
  private static List<String> sparse(String line, List<String> unstated, String where) {
    List<String> row = new ArrayList<>(unstated);
    for (String pair : values(inBraces(line))) {
      String[] parts = pair.split("\\s+", 2);
      if (parts.length == 2
          && parts[0].matches("\\d{1,9}")
          && Integer.parseInt(parts[0]) < row.size()) {
        row.set(Integer.parseInt(parts[0]), parts[1]);
      } else if (!pair.isEmpty()) {
        throw new InputException(
            where + ": '" + pair + "' is not the number of an attribute followed by a value.");
      }
    }
    return row;
  }

  /**
   * Values are parted by commas or tabs, and may be in either kind of quotes, with backslash
   * escapes.
   */
  private static List<String> values(String line) {
    List<String> values = new ArrayList<>();
    StringBuilder value = new StringBuilder();
    char quote = 0;
    boolean isEscaped = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (isEscaped) {
        value.append(c);
      } else if (quote == 0 ? c == '\'' || c == '"' : c == quote) {
        quote = quote == 0 ? c : 0;
      } else if (quote == 0 && (c == ',' || (c == '\t' && line.indexOf(',') < 0))) {
        values.add(value.toString().strip());
        value.setLength(0);
      } else if (c != '\\') {
        value.append(c);
      }
      isEscaped = !isEscaped && c == '\\';
    }
    values.add(value.toString().strip());
    return values;
  }
}
