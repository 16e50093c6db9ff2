package org.metriscope.model.files;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.InputException;

/** Splits text into cells: finds the delimiter, sets comment lines aside, and honours quotes. */
final class DelimitedText {
  private static final int SAMPLE_LINES = 200;
  private static final Pattern COMMENT = Pattern.compile("^\\s*+(#(?!N/A)|%|//|```|sep=.$)");

  private final String name;
  private final String text;
  private final Delimiter delimiter;

  /** By line number, without their markers. */
  private final TreeMap<Integer, String> comments = new TreeMap<>();

  DelimitedText(String name, String raw, @Nullable Delimiter given) {
    this.name = name;
    this.text = withoutComments(raw);
    this.delimiter = given != null ? given : guessDelimiter();
  }

  Delimiter delimiter() {
    return delimiter;
  }

  /** Comments become empty lines, so that line numbers stay true. */
  private String withoutComments(String raw) {
    StringBuilder kept = new StringBuilder(raw.length());
    boolean inQuotes = false;
    int number = 0;
    int filled = 0;
    for (Iterator<String> lines = raw.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      number++;
      Matcher comment = COMMENT.matcher(line);
      if (!inQuotes && comment.lookingAt()) {
        if (comments.size() < SAMPLE_LINES) {
          comments.put(number, line.substring(comment.end()).strip());
        }
      } else {
        kept.append(line);
        inQuotes ^= line.indexOf('"') >= 0 && line.chars().filter(c -> c == '"').count() % 2 == 1;
        Cells.requireWithinLimits(name, line.isEmpty() ? filled : ++filled, 0, 0);
      }
      kept.append('\n');
    }
    return kept.toString();
  }

  /** The delimiter that gives the most rows of one width, and the most cells that are numbers. */
  private Delimiter guessDelimiter() {
    String sample =
        text.lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).collect(joining("\n"));
    Delimiter best = Delimiter.COMMA;
    double bestFit = 0;
    for (Delimiter candidate : Delimiter.values()) {
      double fit = fit(sample, candidate);
      if (fit > bestFit) {
        best = candidate;
        bestFit = fit;
      }
    }
    return best;
  }

  private double fit(String sample, Delimiter candidate) {
    Cells cells = new Cells(name);
    try {
      split(sample, candidate, cells);
    } catch (InputException brokenQuote) {
      // The rows before it still tell. If this delimiter wins, the error is met again in earnest.
    }
    int width = cells.usualWidth();
    if (width < 2) {
      return 0;
    }
    int[] regular =
        IntStream.range(0, cells.rows()).filter(row -> cells.width(row) == width).toArray();
    long numbers =
        Arrays.stream(regular)
            .mapToLong(row -> cells.row(row).stream().filter(NumberStyle::looksNumeric).count())
            .sum();
    double shareRegular = regular.length / (double) sample.lines().count();
    return numbers == 0 && candidate == Delimiter.SPACE
        ? 0
        : shareRegular * (1 + numbers / (double) regular.length / width);
  }

  Cells cells() {
    Cells cells = new Cells(name);
    split(text, delimiter, cells);
    return cells;
  }

  /** The comments, split like rows. One may be a header, or a row that was switched off. */
  Cells commentCells() {
    Cells cells = new Cells(name);
    comments.forEach(
        (line, comment) ->
            cells.add(
                List.of(
                    comment.split(
                        delimiter == Delimiter.SPACE
                            ? "\\s+"
                            : Pattern.quote(String.valueOf(delimiter.symbol())),
                        Cells.MOST_COLUMNS)),
                line));
    return cells;
  }

  private void split(String source, Delimiter by, Cells cells) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(by.symbol())
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(by != Delimiter.SPACE)
            .get();
    String input = by == Delimiter.SPACE ? source.replace('\t', ' ') : source;
    int line = 1;
    int start = 0;
    try (CSVParser parser = CSVParser.parse(input, format)) {
      for (CSVRecord record : parser) {
        cells.add(
            by == Delimiter.SPACE
                ? record.stream().filter(cell -> !cell.isEmpty()).toList()
                : Arrays.asList(record.values()),
            line);
        for (long next = parser.getCurrentLineNumber() + 1; line < next; line++) {
          start = input.indexOf('\n', start) + 1;
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          name
              + ", line "
              + line
              + ", column "
              + columnOfBrokenQuote(input.substring(start).lines().findFirst().orElse(""), by)
              + ": a quoted cell is not closed properly.",
          e);
    }
  }

  private static int columnOfBrokenQuote(String line, Delimiter by) {
    String delimiter = Pattern.quote(String.valueOf(by.symbol()));
    Matcher goodCell =
        Pattern.compile("\\G *+((\"[^\"]*+\")++ *+|(?!\")[^" + delimiter + "]*+)" + delimiter)
            .matcher(line);
    return 1 + (int) goodCell.results().count();
  }
}
