package org.metriscope.model.structure.table;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.metriscope.model.Seeds;
import org.metriscope.model.numerics.Eigen;

/** Lloyd's k-means over weighted points, one round at a time. */
final class KMeans {
  private final List<double[]> points;
  private final int[] weights;
  private final double[][] means;

  /** By point; -1 before the first round. */
  private final int[] clusterOf;

  /** The means start on distinct random points. */
  KMeans(List<double[]> points, int[] weights, int clusters, Random random) {
    this.points = points;
    this.weights = weights;
    this.means =
        Arrays.stream(Seeds.sample(IntStream.range(0, points.size()).toArray(), clusters, random))
            .mapToObj(point -> points.get(point).clone())
            .toArray(double[][]::new);
    this.clusterOf = new int[points.size()];
    Arrays.fill(clusterOf, -1);
  }

  /**
   * Sends each point to the nearest mean and recomputes the means. Returns how many points moved.
   */
  int round() {
    int moved = 0;
    double[][] sums = new double[means.length][points.get(0).length];
    long[] totals = new long[means.length];
    for (int point = 0; point < points.size(); point++) {
      int nearest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int cluster = 0; cluster < means.length; cluster++) {
        double gap = gap(points.get(point), means[cluster]);
        if (gap < least) {
          least = gap;
          nearest = cluster;
        }
      }
      moved += nearest == clusterOf[point] ? 0 : 1;
      clusterOf[point] = nearest;
      Eigen.addTo(sums[nearest], weights[point], points.get(point));
      totals[nearest] += weights[point];
    }
    for (int cluster = 0; cluster < means.length; cluster++) {
      double total = (double) totals[cluster];
      if (total > 0) {
        means[cluster] = Arrays.stream(sums[cluster]).map(sum -> sum / total).toArray();
      }
    }
    return moved;
  }

  /**
   * The squared distance on the grid. It compares ring numbers, not objects, so it is no
   * evaluation.
   */
  static double gap(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }

  int clusters() {
    return means.length;
  }

  int clusterOf(int point) {
    return clusterOf[point];
  }
}
