package org.metriscope.model.space;

import java.util.Arrays;
import java.util.Optional;
import org.metriscope.model.InputException;

/**
 * Lp with a weight w for each coordinate: the p-th root of the sum of w |a − b|^p, or for L∞ the
 * largest w |a − b|.
 */
public final class WeightedMinkowski implements Metric<double[]> {
  private final Minkowski plain;
  private final double[] stretches;

  public WeightedMinkowski(Minkowski plain, double[] weights) {
    if (!Arrays.stream(weights).allMatch(weight -> weight >= 1e-6 && weight <= 1e6)) {
      throw new InputException("Each weight must be a number from 0.000001 to 1000000.");
    }
    this.plain = plain;
    this.stretches =
        Arrays.stream(weights)
            .map(
                weight ->
                    Double.isFinite(plain.p()) ? StrictMath.pow(weight, 1 / plain.p()) : weight)
            .toArray();
  }

  public Minkowski plain() {
    return plain;
  }

  /** Stretching each axis by this much turns the metric into plain Lp. */
  public double stretch(int axis) {
    return stretches[axis];
  }

  @Override
  public double distance(double[] a, double[] b) {
    double[] difference = new double[a.length];
    Arrays.setAll(difference, axis -> (a[axis] - b[axis]) * stretches[axis]);
    return plain.distance(difference, new double[a.length]);
  }

  @Override
  public Optional<Metric<double[]>> asNorm() {
    return Optional.of(this);
  }
}
