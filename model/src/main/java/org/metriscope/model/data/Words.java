package org.metriscope.model.data;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.experiment.Measure;
import org.metriscope.model.space.Spelling;

/**
 * Words, compared letter by letter as a reader sees letters: an accented one or an emoji is one,
 * however it is encoded.
 */
public record Words() implements Domain<String> {
  /** Edit distance takes time in the product of two lengths. */
  public static final int MOST_CHARACTERS = 2000;

  static final List<MetricOption> METRICS =
      List.of(
          new MetricOption("edit", "Edit", "The fewest insertions, deletions and replacements."),
          new MetricOption("hamming", "Hamming", "The places at which two words differ."),
          new MetricOption(
              "jaccard",
              "Jaccard",
              "The share of letter pairs that two words do not have in common."));

  private static final Pattern LETTER = Pattern.compile("\\X");

  @Override
  public DataKind kind() {
    return DataKind.WORDS;
  }

  @Override
  public String parse(String text) {
    if (text.isBlank() || text.length() > MOST_CHARACTERS) {
      throw new InputException(
          "A word must have from 1 to " + Decimals.count(MOST_CHARACTERS, "character") + ".");
    }
    return Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
  }

  @Override
  public String format(String word) {
    return word;
  }

  @Override
  public String name(String word) {
    return word;
  }

  @Override
  public Measure<String, ?> measure(String metric) {
    // Letters made of several code points are numbered on from the last code point.
    Map<String, Integer> compound = new ConcurrentHashMap<>();
    AtomicInteger next = new AtomicInteger(Character.MAX_CODE_POINT);
    Function<String, int[]> letters =
        word ->
            word.chars().allMatch(c -> c < 0x300)
                ? word.chars().toArray()
                : LETTER
                    .matcher(word)
                    .results()
                    .map(MatchResult::group)
                    .mapToInt(
                        letter ->
                            letter.codePointCount(0, letter.length()) == 1
                                ? letter.codePointAt(0)
                                : compound.computeIfAbsent(
                                    letter, unused -> next.incrementAndGet()))
                    .toArray();
    return switch (metric) {
      case "edit" -> new Measure<String, int[]>(letters, Spelling::edit);
      case "hamming" -> new Measure<String, int[]>(letters, Spelling::hamming);
      case "jaccard" ->
          new Measure<String, long[]>(letters.andThen(Spelling::bigrams), Spelling::jaccard);
      default -> throw kind().unknown(metric);
    };
  }
}
