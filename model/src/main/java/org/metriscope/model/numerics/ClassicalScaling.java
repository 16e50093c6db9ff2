package org.metriscope.model.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.metriscope.model.space.Distances;

/**
 * Classical multidimensional scaling into the plane, of some anchor objects. Any other object is
 * placed from its distances to those, so the cost stays linear however many there are.
 */
public final class ClassicalScaling implements Embedding {
  private final int[] anchors;
  private final double unit;
  private final double[] meanSquares;
  private final List<double[]> axes = new ArrayList<>();

  public ClassicalScaling(int[] anchors, IntFunction<Distances> from) {
    this.anchors = anchors.clone();
    List<double[]> distances =
        Arrays.stream(anchors)
            .mapToObj(from)
            .map(row -> Arrays.stream(anchors).mapToDouble(row::to).toArray())
            .toList();
    unit = distances.stream().flatMapToDouble(Arrays::stream).reduce(Double.MIN_NORMAL, Math::max);
    List<double[]> squares =
        distances.stream().map(row -> Arrays.stream(row).map(this::square).toArray()).toList();
    meanSquares =
        squares.stream().mapToDouble(row -> Arrays.stream(row).average().orElseThrow()).toArray();
    // The matrix is −½ J D² J, where J subtracts a vector's mean.
    UnaryOperator<double[]> products =
        vector -> {
          double[] centred = centred(vector);
          return centred(
              squares.stream().mapToDouble(row -> -Eigen.dot(row, centred) / 2).toArray());
        };
    for (Eigen.Pair pair :
        anchors.length == 0 ? List.<Eigen.Pair>of() : Eigen.leading(products, anchors.length, 2)) {
      if (pair.value() > 1e-10) {
        axes.add(Arrays.stream(pair.direction()).map(x -> x / Math.sqrt(pair.value())).toArray());
      }
    }
  }

  private double square(double distance) {
    return distance / unit * (distance / unit);
  }

  private static double[] centred(double[] vector) {
    double mean = Arrays.stream(vector).average().orElse(0);
    return Arrays.stream(vector).map(x -> x - mean).toArray();
  }

  @Override
  public double[] place(Distances from) {
    double[] excess =
        IntStream.range(0, anchors.length)
            .mapToDouble(i -> square(from.to(anchors[i])) - meanSquares[i])
            .toArray();
    return IntStream.range(0, 2)
        .mapToDouble(axis -> axis < axes.size() ? -Eigen.dot(axes.get(axis), excess) / 2 * unit : 0)
        .toArray();
  }
}
