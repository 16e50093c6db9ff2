package org.metriscope.model.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.metriscope.model.Seeds;

/**
 * The leading eigenvectors of a symmetric matrix that is known only by what it does to vectors. A
 * full decomposition would take minutes at 4,096 dimensions, so a few directions are first found by
 * subspace iteration, and only the small matrix that they span is decomposed.
 */
public final class Eigen {
  /** An eigenvalue and its unit vector. */
  public record Pair(double value, List<Double> vector) {
    public double[] direction() {
      return vector.stream().mapToDouble(x -> x).toArray();
    }
  }

  private static final int SPARE_DIRECTIONS = 4;
  private static final int ROUNDS = 20;

  private Eigen() {}

  /** Up to {@code count} pairs, the largest eigenvalue first. */
  public static List<Pair> leading(UnaryOperator<double[]> matrix, int size, int count) {
    Random random = Seeds.random(size);
    int width = Math.min(size, count + SPARE_DIRECTIONS);
    List<double[]> basis =
        orthonormal(
            IntStream.range(0, width).mapToObj(i -> randomVector(size, random)).toList(), random);
    for (int round = 0; round < ROUNDS && width < size; round++) {
      basis = orthonormal(basis.stream().map(matrix).toList(), random);
    }
    RealMatrix span = MatrixUtils.createRealMatrix(basis.toArray(double[][]::new));
    RealMatrix small =
        span.multiplyTransposed(
            MatrixUtils.createRealMatrix(basis.stream().map(matrix).toArray(double[][]::new)));
    EigenDecompositionSymmetric solved =
        new EigenDecompositionSymmetric(small.add(small.transpose()).scalarMultiply(0.5));
    return IntStream.range(0, Math.min(count, width))
        .mapToObj(
            i ->
                new Pair(
                    solved.getEigenvalue(i),
                    signed(span.preMultiply(solved.getEigenvector(i).toArray()))))
        .toList();
  }

  /**
   * An eigenvector's sign is free. Making its largest part positive keeps pictures from flipping.
   */
  private static List<Double> signed(double[] vector) {
    double largest = Arrays.stream(vector).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
    return Arrays.stream(vector).map(x -> largest < 0 ? -x : x).boxed().toList();
  }

  /** Gram and Schmidt's method. A vector that adds no new direction is replaced by a random one. */
  private static List<double[]> orthonormal(List<double[]> vectors, Random random) {
    List<double[]> basis = new ArrayList<>();
    for (double[] vector : vectors) {
      double[] rest = without(basis, vector);
      if (dot(rest, rest) <= 1e-16 * dot(vector, vector)) {
        rest = without(basis, randomVector(vector.length, random));
      }
      double length = Math.sqrt(dot(rest, rest));
      basis.add(Arrays.stream(rest).map(x -> x / length).toArray());
    }
    return basis;
  }

  private static double[] without(List<double[]> basis, double[] vector) {
    double[] rest = vector.clone();
    basis.forEach(unit -> addTo(rest, -dot(rest, unit), unit));
    return rest;
  }

  private static double[] randomVector(int size, Random random) {
    return DoubleStream.generate(random::nextGaussian).limit(size).toArray();
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds a multiple of a vector to a sum, in place. */
  public static void addTo(double[] sum, double factor, double[] vector) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }
}
