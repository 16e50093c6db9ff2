package org.metriscope.model.course;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metriscope.model.Choice;
import org.metriscope.model.Decimals;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.search.Branch;

/**
 * A decision that a student is to predict, asked just before the step that makes it.
 *
 * @param about the branch in question, or those to choose among
 * @param right the objects that are the answer, or of which any one names a right choice
 * @param subject the pivot of a ring, or the object being inserted; else -1
 */
public record Question(
    Kind kind,
    int position,
    List<Branch> about,
    Set<Integer> right,
    int subject,
    double radius,
    double tolerance) {
  /** What is asked. */
  public enum Kind implements Choice {
    /** Which branch leaves the queue next? */
    NEXT,
    /** Is this branch pruned, or visited? It is visited if {@code right} is not empty. */
    FATE,
    /** What is this branch's lower bound? */
    BOUND,
    /** Which objects survive this ring? */
    SURVIVORS,
    /** Which subtree takes this object? */
    SUBTREE,
    /** Which objects are the answer to the query? */
    RESULT
  }

  public static final String PRUNE = "prune";
  public static final String VISIT = "visit";
  private static final String NONE = "none";

  /** Objects are named by their rows, as in "3 7" or "p3, p7". */
  public boolean accepts(String answer, Dataset<?> data) {
    String text = answer.strip().toLowerCase(Locale.ROOT);
    Set<String> named =
        Pattern.compile("[,;\\s]+")
            .splitAsStream(text.equals(NONE) ? "" : text)
            .filter(word -> !word.isEmpty())
            .map(word -> word.replaceFirst("^p", ""))
            .collect(Collectors.toSet());
    Set<String> rows =
        right.stream().map(object -> String.valueOf(data.row(object))).collect(Collectors.toSet());
    return switch (kind) {
      case FATE -> text.equals(solution(data));
      case BOUND ->
          Math.abs(Decimals.parse(text.replace(',', '.')) - about.get(0).lower()) <= tolerance;
      case NEXT, SUBTREE -> !named.isEmpty() && rows.containsAll(named);
      case SURVIVORS, RESULT -> !text.isEmpty() && named.equals(rows);
    };
  }

  /** One right answer. */
  public String solution(Dataset<?> data) {
    return switch (kind) {
      case FATE -> right.isEmpty() ? PRUNE : VISIT;
      case BOUND -> Decimals.significant(about.get(0).lower(), 4);
      case NEXT, SUBTREE -> naming(right.stream().sorted().limit(1), data);
      case SURVIVORS, RESULT -> naming(right.stream().sorted(), data);
    };
  }

  /** The answer that names some objects. */
  public static String naming(Stream<Integer> objects, Dataset<?> data) {
    String rows = objects.map(object -> "p" + data.row(object)).collect(joining(" "));
    return rows.isEmpty() ? NONE : rows;
  }
}
