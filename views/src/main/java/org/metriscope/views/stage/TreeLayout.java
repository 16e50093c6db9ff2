package org.metriscope.views.stage;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;

/**
 * Places a hierarchy's nodes in columns and rows. A tree too large for its room shows the nodes
 * that matter and as many levels as fit, and folds each other subtree into one column.
 */
final class TreeLayout {
  /** One node as drawn. An entry and the subtree that it heads are one. */
  static final class Place {
    final Element element;
    final @Nullable Place parent;
    final int row;
    final List<Place> children = new ArrayList<>();
    double column;

    Place(Element element, @Nullable Place parent) {
      this.element = element;
      this.parent = parent;
      this.row = parent == null ? 0 : parent.row + 1;
    }

    boolean isFolded() {
      return children.isEmpty() && !nodesUnder(element).isEmpty();
    }
  }

  private static final int MOST_COLUMNS = 1000;

  private final List<Place> places = new ArrayList<>();
  private int columns = 1;
  private int rows = 1;

  /** {@code toggled} holds the ids of nodes that the user has folded or unfolded. */
  TreeLayout(Moment moment, int roomForColumns, int roomForRows, Map<Integer, Boolean> toggled) {
    // A tree that cannot show whole is easier to read with some air between its folded parts.
    boolean mayFitWhole =
        moment.hierarchy().preorder().stream()
                .filter(
                    element ->
                        element.kind() != Element.Kind.ENTRY && nodesUnder(element).isEmpty())
                .limit(roomForColumns + 1L)
                .count()
            <= roomForColumns;
    int mostColumns = mayFitWhole ? roomForColumns : roomForColumns * 2 / 3;
    Place root = new Place(moment.hierarchy().root(), null);
    places.add(root);
    unfold(
        place ->
            toggled.getOrDefault(
                place.element.id(),
                place.row == 0
                    || (columns < MOST_COLUMNS && moment.matters(place.element.body()))));
    for (int row = 1; row < Math.max(rows, roomForRows - 1); row++) {
      int level = row;
      Set<Place> next =
          places.stream()
              .filter(
                  place ->
                      place.row == level
                          && place.isFolded()
                          && toggled.getOrDefault(place.element.id(), true))
              .collect(Collectors.toSet());
      if (columns + next.stream().mapToInt(place -> nodesUnder(place.element).size() - 1).sum()
          > mostColumns) {
        break;
      }
      unfold(place -> next.contains(place) || toggled.getOrDefault(place.element.id(), false));
    }
    assignColumns(root);
  }

  static List<Element> nodesUnder(Element element) {
    List<Element> children = element.body().children();
    for (Element child : children) {
      if (child.isObjectEntry()) {
        return children.stream().filter(other -> !other.isObjectEntry()).toList();
      }
    }
    return children;
  }

  private void unfold(Predicate<Place> wanted) {
    for (int i = 0; i < places.size(); i++) {
      Place place = places.get(i);
      if (place.isFolded() && wanted.test(place)) {
        nodesUnder(place.element).forEach(child -> place.children.add(new Place(child, place)));
        places.addAll(place.children);
        columns += place.children.size() - 1;
        rows = Math.max(rows, place.row + 2);
      }
    }
  }

  /** Leaves take the columns in order; a parent stands midway over its children. */
  private void assignColumns(Place root) {
    int next = 0;
    for (Deque<Place> stack = new ArrayDeque<>(List.of(root)); !stack.isEmpty(); ) {
      Place place = stack.pop();
      place.column = place.children.isEmpty() ? next++ : 0;
      for (int i = place.children.size() - 1; i >= 0; i--) {
        stack.push(place.children.get(i));
      }
    }
    for (int i = places.size() - 1; i >= 0; i--) {
      Place place = places.get(i);
      if (!place.children.isEmpty()) {
        place.column =
            (place.children.get(0).column + place.children.get(place.children.size() - 1).column)
                / 2;
      }
    }
  }

  /** Parents come before their children. */
  List<Place> places() {
    return places;
  }

  int columns() {
    return columns;
  }

  int rows() {
    return rows;
  }

  /** The place that shows an element: its own, or that of the folded subtree that holds it. */
  Place placeOf(Element element, Hierarchy hierarchy) {
    Place place = places.get(0);
    for (Element step : hierarchy.pathTo(element)) {
      place =
          place.children.stream()
              .filter(child -> child.element.equals(step))
              .findFirst()
              .orElse(place);
    }
    return place;
  }
}
