package org.metriscope.model.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;

/**
 * Reads PHYLIP's distance files: the number of objects, and then each one's name and distances,
 * perhaps over several lines.
 */
final class Phylip {
  /** In the strict form a name is the first ten characters, which may hold spaces and digits. */
  private static final int NAME_WIDTH = 10;

  private Phylip() {}

  /**
   * Empty unless the text begins with a lone whole number, and goes on with named rows of
   * distances.
   */
  static Optional<Sheet> read(String name, String text) {
    List<String> top = text.lines().filter(line -> !line.isBlank()).limit(3).toList();
    if (top.size() < 3
        || !top.get(0).strip().matches("\\d{1,6}")
        || words(top.get(2)).size() < 2
        || top.get(2).contains(",")) {
      return Optional.empty();
    }
    int count = Integer.parseInt(top.get(0).strip());
    List<String> lines = text.lines().toList();
    int first = lines.indexOf(top.get(0)) + 1;
    Cells relaxed = rows(name, lines, first, false);
    Cells cells = fits(relaxed, count) ? relaxed : rows(name, lines, first, true);
    if (!fits(cells, count)) {
      throw new InputException(
          name
              + ", line "
              + first
              + ": this announces a PHYLIP table of "
              + Decimals.count(count, "object")
              + ", but what follows is neither a square nor a triangle of that size."
              + " If it is no such table, remove the line.");
    }
    return Optional.of(Sheet.of(cells, MatrixTable.PHYLIP, false, Set.of()));
  }

  private static boolean fits(Cells cells, int count) {
    long numbers = IntStream.range(0, cells.rows()).mapToLong(row -> cells.width(row) - 1).sum();
    return cells.rows() == count
        && List.of((long) count * count, count * (count - 1L) / 2, count * (count + 1L) / 2)
            .contains(numbers);
  }

  private static Cells rows(String name, List<String> lines, int first, boolean strict) {
    Cells cells = new Cells(name);
    List<String> row = new ArrayList<>();
    int start = 0;
    for (int i = first; i < lines.size(); i++) {
      String line = lines.get(i);
      List<String> words = words(line);
      boolean carriesOn =
          words.stream().allMatch(NumberStyle::looksNumeric)
              && (words.isEmpty()
                  || Character.isWhitespace(line.charAt(0))
                  || words.get(0).contains("."));
      if (!carriesOn) {
        cells.add(row, start);
        start = i + 1;
        row.clear();
        int nameWords =
            1
                + (int)
                    words.stream()
                        .skip(1)
                        .takeWhile(word -> !NumberStyle.looksNumeric(word))
                        .count();
        row.add(
            strict
                ? line.substring(0, Math.min(NAME_WIDTH, line.length()))
                : String.join(" ", words.subList(0, nameWords)));
        words =
            strict
                ? words(line.substring(Math.min(NAME_WIDTH, line.length())))
                : words.subList(nameWords, words.size());
      }
      row.addAll(words);
    }
    cells.add(row, start);
    return cells;
  }

  private static List<String> words(String line) {
    return line.isBlank() ? List.of() : List.of(line.strip().split("\\s+", -1));
  }
}
