package org.metriscope.model.structure.table;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.space.Distances;

/** Rows of a table in the order of one column, which can therefore be searched by bisection. */
record SortedRows(List<Element> rows, int column) {
  static SortedRows by(int column, List<Element> rows) {
    return new SortedRows(
        rows.stream()
            .sorted(
                Comparator.comparingDouble(row -> ((Shell) row.constraints().get(column)).low()))
            .toList(),
        column);
  }

  int size() {
    return rows.size();
  }

  Shell at(int place) {
    return (Shell) rows.get(place).constraints().get(column);
  }

  /**
   * The first place whose value passes a test that all later ones pass too; the size if none does.
   */
  int first(Predicate<Shell> test) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(at(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Where the query would lie among the rows. */
  int placeOf(Distances query) {
    return first(value -> value.low() >= query.to(value.pivot()));
  }

  /** The rows that this column cannot put beyond a radius. */
  List<Element> within(double radius, Distances query) {
    Predicate<Shell> isNear = value -> value.lowerBound(query) <= radius;
    return rows.subList(
        first(value -> isNear.test(value) || value.low() >= query.to(value.pivot())),
        first(value -> !isNear.test(value) && value.low() >= query.to(value.pivot())));
  }
}
