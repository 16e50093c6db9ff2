package org.metriscope.model.numerics;

import java.util.Arrays;
import java.util.List;

/** The directions in which some vectors vary most, widest first. */
public final class PrincipalAxes {
  private final double[] mean;
  private final List<double[]> axes;

  public PrincipalAxes(List<double[]> vectors, int count) {
    int dimension = vectors.get(0).length;
    mean = new double[dimension];
    vectors.forEach(vector -> Eigen.addTo(mean, 1.0 / vectors.size(), vector));
    // Scaled to about 1, so that squares neither overflow nor vanish.
    double extent =
        vectors.stream()
            .flatMapToDouble(vector -> Arrays.stream(centred(vector)))
            .map(Math::abs)
            .reduce(Double.MIN_NORMAL, Math::max);
    List<double[]> centred =
        vectors.stream()
            .map(vector -> Arrays.stream(centred(vector)).map(x -> x / extent).toArray())
            .toList();
    axes =
        Eigen.leading(
                direction -> {
                  double[] product = new double[dimension];
                  centred.forEach(
                      vector -> Eigen.addTo(product, Eigen.dot(vector, direction), vector));
                  return product;
                },
                dimension,
                count)
            .stream()
            .map(Eigen.Pair::direction)
            .toList();
  }

  private double[] centred(double[] vector) {
    double[] centred = vector.clone();
    Eigen.addTo(centred, -1, mean);
    return centred;
  }

  /** How many axes there are: as many as were asked for, but no more than the dimension. */
  public int count() {
    return axes.size();
  }

  /** How far along an axis a vector lies from the mean. */
  public double along(int axis, double[] vector) {
    return Eigen.dot(centred(vector), axes.get(axis));
  }

  /** The point that lies this far along an axis from the mean. */
  public double[] pointAt(int axis, double distance) {
    double[] point = mean.clone();
    Eigen.addTo(point, distance, axes.get(axis));
    return point;
  }
}
