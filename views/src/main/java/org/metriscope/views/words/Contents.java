package org.metriscope.views.words;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.Decimals;
import org.metriscope.model.build.Ids;
import org.metriscope.model.hierarchy.Box;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.hierarchy.Tether;

/**
 * What a node stores: a few facts, and a table with a row for each child or entry. The table is
 * made from the constraints alone, so it is the cutoffs of one structure and the ranges of another.
 */
public final class Contents {
  private static final int MOST_NAMED = 12;

  /**
   * A stored value, such as the range to one pivot. A covering radius has no column of its own
   * pivot.
   */
  private record Column(Rule rule, int pivot) {
    static Column of(Constraint constraint) {
      return new Column(
          constraint.rule(),
          constraint.rule().effect() == Rule.Effect.COVERS ? -1 : constraint.pivot());
    }
  }

  private final Element element;
  private final IntFunction<String> label;
  private final List<Column> columns;

  public Contents(Element element, IntFunction<String> label) {
    this.element = element;
    this.label = label;
    List<Integer> ownPivots = Ids.list(element.body().pivots());
    this.columns =
        children().stream()
            .limit(300)
            .flatMap(Contents::stored)
            .map(Column::of)
            .distinct()
            .sorted(Comparator.comparingInt(column -> ownPivots.indexOf(column.pivot())))
            .toList();
  }

  private List<Element> children() {
    return element.body().children();
  }

  /** An entry and the subtree that it heads are stored as one. */
  private static Stream<Constraint> all(Element element) {
    return Stream.of(element, element.body())
        .distinct()
        .flatMap(part -> part.constraints().stream());
  }

  private static Stream<Constraint> stored(Element element) {
    return all(element).filter(constraint -> !(constraint instanceof Closer));
  }

  public String title() {
    return element.isObjectEntry()
        ? "The entry of " + label.apply(element.head())
        : (element.kind() == Element.Kind.GROUP
                ? "A cluster"
                : children().stream().allMatch(Element::isObjectEntry) ? "A leaf" : "A node")
            + " of "
            + Decimals.count(element.size(), "object");
  }

  public List<String> facts() {
    List<String> facts = new ArrayList<>();
    int[] rivals =
        all(element)
            .filter(Closer.class::isInstance)
            .mapToInt(closer -> ((Closer) closer).rival())
            .toArray();
    all(element)
        .filter(Closer.class::isInstance)
        .findFirst()
        .ifPresent(
            closer ->
                facts.add(
                    "nearer to " + label.apply(closer.pivot()) + " than to " + names(rivals)));
    stored(element).limit(MOST_NAMED).forEach(constraint -> facts.add(fact(constraint)));
    if (!element.mean().isEmpty()) {
      facts.add(
          "mean: "
              + element.mean().stream()
                  .map(at -> Digits.of(at.low()) + " from " + label.apply(at.pivot()))
                  .collect(joining(", ")));
    }
    if (element.body().pivots().length > 0) {
      facts.add("pivots: " + names(element.body().pivots()));
    }
    int[] others = Ids.without(element.body().objects(), element.body().pivots());
    if (others.length > 0 && !element.isObjectEntry()) {
      facts.add("holds: " + names(others));
    }
    return facts;
  }

  private String fact(Constraint constraint) {
    if (constraint instanceof Box) {
      return "box: " + value(constraint);
    }
    String pivot = label.apply(constraint.pivot());
    return switch (constraint.rule()) {
      case COVERING_RADIUS, NEIGHBOUR_RADIUS ->
          "covering radius around " + pivot + ": R = " + value(constraint);
      case PARENT_DISTANCE -> "distance to the parent " + pivot + ": D = " + value(constraint);
      default -> "distance to " + pivot + ": " + value(constraint);
    };
  }

  private static String value(Constraint constraint) {
    if (constraint instanceof Box box) {
      return IntStream.range(0, Math.min(3, box.dimension()))
              .mapToObj(axis -> Digits.of(box.low(axis)) + " to " + Digits.of(box.high(axis)))
              .collect(joining(" × "))
          + (box.dimension() > 3 ? " × …" : "");
    }
    if (constraint instanceof Tether tether) {
      return Digits.of(tether.distance());
    }
    Shell shell = (Shell) constraint;
    return shell.rule().effect() == Rule.Effect.COVERS || shell.low() == shell.high()
        ? Digits.of(shell.high())
        : Digits.interval(shell);
  }

  private String names(int[] objects) {
    return Arrays.stream(objects).limit(MOST_NAMED).mapToObj(label).collect(joining(", "))
        + (objects.length > MOST_NAMED ? ", …" : "");
  }

  public List<String> headings() {
    return Stream.concat(
            Stream.of("", "n"),
            columns.stream()
                .map(
                    column ->
                        switch (column.rule()) {
                          case COVERING_RADIUS, NEIGHBOUR_RADIUS -> "R";
                          case PARENT_DISTANCE -> "D";
                          case BOX, APPROXIMATION -> "box";
                          default -> "to " + label.apply(column.pivot());
                        }))
        .toList();
  }

  public int rows() {
    return children().size();
  }

  public Element child(int row) {
    return children().get(row);
  }

  public List<String> row(int row) {
    Element child = child(row);
    String name = child.kind() == Element.Kind.ENTRY ? label.apply(child.head()) : "#" + (row + 1);
    return Stream.concat(
            Stream.of(name, Decimals.count(child.size())),
            columns.stream()
                .map(
                    column ->
                        stored(child)
                            .filter(constraint -> Column.of(constraint).equals(column))
                            .findFirst()
                            .map(Contents::value)
                            .orElse("")))
        .toList();
  }
}
