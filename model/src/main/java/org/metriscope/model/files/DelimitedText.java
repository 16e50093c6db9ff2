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
import org.metriscope.model.Headway;
import org.metriscope.model.InputException;

/** Splits text into cells: finds the delimiter, sets comment lines aside, and honours quotes. */
final class DelimitedText {
  private static final int SAMPLE_LINES = 200;
  private static final Pattern COMMENT =
      Pattern.compile("^\\s*+(#(?!N/A|[A-Z/0]+[!?])|%|//|```|sep=.$)");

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
    Delimiter best = Delimiter.NONE;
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
      if (brokenQuote.getCause() == null && candidate != Delimiter.SPACE) {
        throw brokenQuote;
      }
      // The rows before it still tell. If this delimiter wins, the error is met again in earnest.
    }
    int width = cells.usualWidth();
    // The rows of a triangle all differ in width, and its widest is taken for the usual.
    boolean isTriangle =
        IntStream.range(0, cells.rows()).map(cells::width).distinct().count()
            > Math.max(2, cells.rows() - 3);
    int[] regular =
        IntStream.range(0, cells.rows())
            .filter(row -> isTriangle || cells.width(row) == width)
            .toArray();
    double numbers =
        Arrays.stream(regular)
            .mapToDouble(
                row ->
                    (double) cells.row(row).stream().filter(NumberStyle::looksNumeric).count()
                        / cells.width(row))
            .average()
            .orElse(0);
    boolean isUseless = width < 2 || (numbers == 0 && (candidate == Delimiter.SPACE || isTriangle));
    return isUseless ? 0 : regular.length / (double) sample.lines().count() * (1 + numbers);
  }

  Cells cells() {
    // Counting delimiters refuses a huge table at once, without parsing it.
    if (delimiter != Delimiter.SPACE && text.length() > Cells.MOST_CELLS) {
      Cells.requireWithinLimits(
          name, 0, 0, text.chars().filter(c -> c == delimiter.symbol()).count());
    }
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
        Headway.report("Reading", line, (double) start / input.length());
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
