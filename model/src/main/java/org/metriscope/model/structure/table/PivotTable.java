package org.metriscope.model.structure.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Ids;
import org.metriscope.model.hierarchy.Shell;

/** Pivots, and each object's distance to each of them: n times the number of pivots to build. */
final class PivotTable {
  /** Each stored distance takes about 50 bytes as a constraint. */
  private static final long MOST_DISTANCES = 16_000_000;

  private final int[] pivots;

  /** By place of the pivot, then by object. */
  private final List<double[]> columns = new ArrayList<>();

  PivotTable(int[] pivots, int objects) {
    if ((long) pivots.length * objects > MOST_DISTANCES) {
      throw new InputException(
          "Objects times pivots must be at most "
              + Decimals.count(MOST_DISTANCES)
              + ". Use fewer pivots.");
    }
    this.pivots = pivots.clone();
  }

  int[] pivots() {
    return pivots;
  }

  /** Measures the next pivot against every object. */
  double[] measureNext(Construction construction) {
    columns.add(construction.distances(pivots[columns.size()], construction.objects()));
    return columns.get(columns.size() - 1);
  }

  /** The distances of one object that are measured so far. */
  List<Shell> row(int object) {
    return IntStream.range(0, columns.size())
        .mapToObj(place -> Shell.stored(pivots[place], columns.get(place)[object]))
        .toList();
  }

  double[] column(int place) {
    return columns.get(place);
  }

  /** Makes the pivot that is nearest to the objects on average the first. */
  void preferMostCentral() {
    int central =
        Ids.best(
            IntStream.range(0, pivots.length).toArray(),
            place -> -Arrays.stream(columns.get(place)).sum());
    int first = pivots[0];
    pivots[0] = pivots[central];
    pivots[central] = first;
    Collections.swap(columns, 0, central);
  }
}
