package org.metriscope.model.space;

import java.util.Arrays;
import java.util.Optional;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;

/** The Lp distance between vectors, for p from 1 to infinity. */
public record Minkowski(double p) implements Metric<double[]> {
  public static final Minkowski L1 = new Minkowski(1);
  public static final Minkowski L2 = new Minkowski(2);
  public static final Minkowski LINF = new Minkowski(Double.POSITIVE_INFINITY);

  /** Below this, a sum of squares may have lost digits to underflow. */
  private static final double SMALLEST_SAFE_SUM = 1e-280;

  public Minkowski {
    if (!(p >= 1)) {
      throw new InputException(
          "Lp needs p of at least 1, not "
              + Decimals.significant(p, 6)
              + ": below 1 the triangle inequality fails.");
    }
  }

  @Override
  public double distance(double[] a, double[] b) {
    if (p == 2) {
      return euclidean(a, 0, b, 0, a.length);
    }
    if (p == 1) {
      return manhattan(a, b);
    }
    return p == Double.POSITIVE_INFINITY ? largestDifference(a, b) : scaled(a, b);
  }

  @Override
  public Optional<Metric<double[]>> asNorm() {
    return Optional.of(this);
  }

  private static double manhattan(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += Math.abs(a[i] - b[i]);
    }
    return sum;
  }

  /** The L2 distance between two vectors that start at these places in their arrays. */
  static double euclidean(double[] a, int fromA, double[] b, int fromB, int dimension) {
    double sum = 0;
    if (dimension == 2) {
      // Most data here is planar, and starting a loop takes longer than its two turns.
      sum = square(a[fromA] - b[fromB]) + square(a[fromA + 1] - b[fromB + 1]);
    } else {
      for (int i = 0; i < dimension; i++) {
        sum += square(a[fromA + i] - b[fromB + i]);
      }
    }
    return sum >= SMALLEST_SAFE_SUM && sum < Double.POSITIVE_INFINITY
        ? Math.sqrt(sum)
        : L2.scaled(
            Arrays.copyOfRange(a, fromA, fromA + dimension),
            Arrays.copyOfRange(b, fromB, fromB + dimension));
  }

  private static double square(double x) {
    return x * x;
  }

  private static double largestDifference(double[] a, double[] b) {
    double largest = 0;
    for (int i = 0; i < a.length; i++) {
      largest = Math.max(largest, Math.abs(a[i] - b[i]));
    }
    return largest;
  }

  /**
   * Dividing by the largest difference keeps powers in range; StrictMath agrees across machines.
   */
  private double scaled(double[] a, double[] b) {
    double largest = largestDifference(a, b);
    if (largest == 0) {
      return 0;
    }
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += StrictMath.pow(Math.abs(a[i] - b[i]) / largest, p);
    }
    return largest * StrictMath.pow(sum, 1 / p);
  }
}
