package org.metriscope.model.structure.matrix;

import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Ids;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.PivotTable;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Matrix;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.search.Index;

/**
 * AESA stores every distance between objects, so each object that a query measures serves as a
 * pivot for the rest (Hjaltason and Samet 2003, 9.1). LAESA stores the rows of a few pivots only
 * (9.2). ROAESA measures what AESA does, but updates fewer bounds (9.3).
 */
public final class Aesa {
  /** The matrix then takes 144 MB. */
  private static final int MOST_OBJECTS = 6000;

  private static final Parameter<Integer> PIVOTS =
      new Parameter.Whole("pivots", 1, 256, 6, "Objects whose rows are stored.");
  private static final Parameter<Integer> PATIENCE =
      new Parameter.Whole(
          "patience",
          0,
          100,
          50,
          "Per cent of the pivots that are measured before any may be eliminated.");
  private static final Parameter<Integer> RANGE_PATIENCE =
      new Parameter.Whole(
          "range-patience",
          0,
          100,
          100,
          "The same for a range query, whose radius is tight from the start.");
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.PRODUCT);

  private static final String ALL_PAIRS =
      """
      for each object p:
        store d(p,o) for every later o #measure
      return the matrix #done
      """;

  public static final Structure PLAIN =
      new Structure(
              "aesa",
              "AESA",
              "Stores all distances, so every measured object becomes a pivot.",
              "Vidal 1986, as in Hjaltason and Samet 2003, 9.1",
              List.of(),
              ALL_PAIRS,
              construction -> full(construction, "AESA", false))
          .quadraticUpTo(MOST_OBJECTS);

  public static final Structure REDUCED =
      new Structure(
              "roaesa",
              "ROAESA",
              "AESA that updates the bounds of only the most promising objects.",
              "Vilar 1995, as in Hjaltason and Samet 2003, 9.3",
              List.of(),
              ALL_PAIRS,
              construction -> full(construction, "ROAESA", true))
          .quadraticUpTo(MOST_OBJECTS);

  public static final Structure LINEAR =
      new Structure(
          "laesa",
          "LAESA",
          "AESA with the rows of only a few pivots.",
          "Micó, Oncina and Vidal 1994, as in Hjaltason and Samet 2003, 9.2",
          List.of(PIVOTS, PATIENCE, RANGE_PATIENCE, SELECT, Selection.PICKED),
          """
      choose the pivots #pivot
      for each pivot p:
        store d(p,o) for every object o #measure
      return the matrix #done
      """,
          Aesa::linear);

  private Aesa() {}

  private static Index full(Construction construction, String name, boolean isLazy) {

    Draft root = MatrixIndex.list(construction);
    // Row p holds the distances to the objects after p.
    double[][] rows = new double[construction.size()][];
    for (int pivot : construction.objects()) {
      rows[pivot] =
          construction.distances(pivot, IntStream.range(pivot + 1, rows.length).toArray());
      construction.tell(
          () -> new BuildStep.Measured(root.id(), List.of(pivot), rows[pivot].length));
    }
    return new MatrixIndex(
        root.freeze(),
        new Matrix(
            construction.objects(),
            a -> b -> Shell.stored(a, a == b ? 0 : rows[Math.min(a, b)][Math.abs(a - b) - 1])),
        new MatrixSearch.Policy(name, isLazy ? "9.3" : "9.1", 0, 0, isLazy));
  }

  private static Index linear(Construction construction) {
    Draft root = MatrixIndex.list(construction);
    PivotTable table =
        PivotTable.among(
            new Pivots(construction, SELECT), construction.get(PIVOTS), construction, root.id());
    table.fill(construction, root.id());
    int[] pivots = table.pivots();
    return new MatrixIndex(
        root.freeze(),
        new Matrix(
            pivots,
            pivot -> {
              double[] row = table.column(Ids.placeOf(pivots, pivot));
              return object -> Shell.stored(pivot, row[object]);
            }),
        new MatrixSearch.Policy(
            "LAESA",
            "9.2",
            pivots.length * construction.get(PATIENCE) / 100,
            pivots.length * construction.get(RANGE_PATIENCE) / 100,
            false));
  }
}
