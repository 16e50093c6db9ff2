package org.metriscope.model.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.hierarchy.Shell;

/** Pivots, and each object's distance to each of them: n times the number of pivots to build. */
public final class PivotTable {
  /** Each stored distance takes about 50 bytes as a constraint. */
  private static final long MOST_DISTANCES = 16_000_000;

  private final int[] pivots;

  /** By place of the pivot, then by object. */
  private final List<double[]> columns = new ArrayList<>();

  private PivotTable(int[] pivots, int objects) {
    if ((long) pivots.length * objects > MOST_DISTANCES) {
      throw new InputException(
          "Objects times pivots must be at most "
              + Decimals.count(MOST_DISTANCES)
              + ". Use fewer pivots.");
    }
    this.pivots = pivots.clone();
  }

  public int[] pivots() {
    return pivots;
  }

  /** Chooses pivots for all the data. No distance is stored yet. */
  public static PivotTable choose(
      Pivots pivots, int count, Construction construction, int element) {
    return new PivotTable(pivots.forTable(count, element), construction.size());
  }

  /** Likewise, but none is made up. */
  public static PivotTable among(Pivots pivots, int count, Construction construction, int element) {
    return new PivotTable(
        pivots.among(construction.objects(), count, element), construction.size());
  }

  /** Measures each pivot in turn against every object. */
  public void fill(Construction construction, int element) {
    for (int pivot : pivots) {
      columns.add(construction.distances(pivot, construction.objects()));
      construction.tell(() -> new BuildStep.Measured(element, List.of(pivot), construction.size()));
    }
  }

  /** The distances of one object that are measured so far. */
  public List<Shell> row(int object) {
    return IntStream.range(0, columns.size())
        .mapToObj(place -> Shell.stored(pivots[place], columns.get(place)[object]))
        .toList();
  }

  public double[] column(int place) {
    return columns.get(place);
  }

  /** Makes the pivot that is nearest to the objects on average the first. */
  public void preferMostCentral() {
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
