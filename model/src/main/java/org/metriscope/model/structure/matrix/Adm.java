package org.metriscope.model.structure.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Matrix;
import org.metriscope.model.hierarchy.Rounding;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.search.Index;

/**
 * Wang and Shasha's approximate distance map (Hjaltason and Samet 2003, 9.3). Only some pairs are
 * measured. For the others, paths of measured pairs give an upper bound, and one long edge less the
 * paths to its ends a lower bound. The search is AESA's.
 */
public final class Adm {
  /** Deriving the bounds takes cubic time. */
  private static final int MOST_OBJECTS = 1000;

  private static final Parameter<Integer> KNOWN =
      new Parameter.Whole(
          "known", 1, 100, 20, "Per cent of the pairs, drawn at random, that are measured.");

  public static final Structure STRUCTURE =
      new Structure(
              "adm",
              "ADM",
              "Measures some pairs, and bounds the rest by paths through them.",
              "Wang and Shasha 1990, as in Hjaltason and Samet 2003, 9.3",
              List.of(KNOWN),
              """
      for each object p:
        store d(p,o) for some later o #measure
      bound every other pair by paths #bound
      return both matrices #done
      """,
              Adm::build)
          .quadraticUpTo(MOST_OBJECTS);

  private Adm() {}

  private static Index build(Construction construction) {

    Draft root = MatrixIndex.list(construction);
    int size = construction.size();
    double[][] known = new double[size][size];
    Arrays.stream(known).forEach(row -> Arrays.fill(row, Double.NaN));
    long before = construction.evaluations();
    for (int pivot : construction.objects()) {
      int[] some =
          IntStream.range(pivot + 1, size)
              .filter(object -> construction.random().nextInt(100) < construction.get(KNOWN))
              .toArray();
      known[pivot][pivot] = 0;
      for (int object : some) {
        known[pivot][object] = construction.distance(pivot, object);
        known[object][pivot] = known[pivot][object];
      }
      construction.tell(() -> new BuildStep.Measured(root.id(), List.of(pivot), some.length));
    }
    double[][] high = shortestPaths(known);
    // The best of d(a,b) − high(a,i) − high(b,j) over all measured a and b, taken one end at a
    // time.
    double[][] low = lessPaths(lessPaths(known, high), high);
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        low[a][b] = Double.isNaN(known[a][b]) ? Math.min(low[a][b], high[a][b]) : known[a][b];
        high[a][b] = Double.isNaN(known[a][b]) ? high[a][b] : known[a][b];
      }
    }
    construction.tell(
        () ->
            new BuildStep.Inferred(
                root.id(), (long) size * (size - 1) / 2 - (construction.evaluations() - before)));
    return new MatrixIndex(
        root.freeze(),
        new Matrix(
            construction.objects(),
            a ->
                b ->
                    new Shell(
                        a,
                        low[a][b],
                        high[a][b],
                        low[a][b] == high[a][b] ? Rule.STORED_DISTANCE : Rule.RANGE)),
        new MatrixSearch.Policy("ADM", "9.3", 0, 0, false));
  }

  /** Floyd and Warshall's algorithm. */
  private static double[][] shortestPaths(double[][] known) {
    double[][] paths =
        Arrays.stream(known)
            .map(
                row ->
                    Arrays.stream(row)
                        .map(edge -> Double.isNaN(edge) ? Double.POSITIVE_INFINITY : edge)
                        .toArray())
            .toArray(double[][]::new);
    for (int via = 0; via < paths.length; via++) {
      for (double[] from : paths) {
        for (int to = 0; to < paths.length; to++) {
          double around = Rounding.sumUp(from[via], paths[via][to]);
          from[to] = around < from[to] ? around : from[to];
        }
      }
    }
    return paths;
  }

  /**
   * Entry (j, a) is the greatest edges(a,b) − paths(b,j), and at least 0. It is transposed, ready
   * for the other end.
   */
  private static double[][] lessPaths(double[][] edges, double[][] paths) {
    double[][] bounds = new double[edges.length][edges.length];
    for (int a = 0; a < edges.length; a++) {
      for (int j = 0; j < edges.length; j++) {
        for (int b = 0; b < edges.length; b++) {
          double bound = Rounding.differenceDown(edges[a][b], paths[j][b]);
          bounds[j][a] = bound > bounds[j][a] ? bound : bounds[j][a];
        }
      }
    }
    return bounds;
  }
}
