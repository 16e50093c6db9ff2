package org.metriscope.model.data;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.experiment.Measure;
import org.metriscope.model.space.Angles;
import org.metriscope.model.space.Metric;
import org.metriscope.model.space.Minkowski;
import org.metriscope.model.space.WeightedMinkowski;

/**
 * Points with named coordinates. They keep the file's units; scaling applies when they are
 * compared.
 */
public record Vectors(List<String> axes, Scaling scaling) implements Domain<double[]> {
  /** Larger coordinates could overflow a distance, or a bound made from one. */
  public static final double LARGEST_COORDINATE = 1e150;

  public static final int MOST_DIMENSIONS = 4096;

  static final List<MetricOption> METRICS =
      List.of(
          new MetricOption("l2", "Euclidean", "L2: the straight line. Balls are circles."),
          new MetricOption(
              "l1", "Manhattan", "L1: the sum of the differences. Balls are diamonds."),
          new MetricOption("linf", "Maximum", "L∞: the largest difference. Balls are squares."),
          new MetricOption("lp:P", "Minkowski", "Lp, for any P of at least 1, as in lp:3."),
          new MetricOption(
              "wlp:P:W1,W2,…",
              "Weighted",
              "Lp with a weight for each coordinate, as in wlp:2:1,4."),
          new MetricOption("angular", "Angular", "The angle between two vectors, in radians."),
          new MetricOption(
              "squared-l2",
              "Squared L2",
              "Not a metric: searches may miss neighbours.",
              MetricOption.Axioms.FAIL),
          new MetricOption(
              "cosine",
              "Cosine",
              "1 − cos. Not a metric: searches may miss neighbours.",
              MetricOption.Axioms.FAIL));

  public Vectors {
    axes = List.copyOf(axes);
  }

  /** Unscaled, with axes called x and y, or x1, x2, and so on. */
  public static Vectors ofDimension(int dimension) {
    return new Vectors(
        dimension == 2
            ? List.of("x", "y")
            : IntStream.rangeClosed(1, dimension).mapToObj(i -> "x" + i).toList(),
        Scaling.NONE);
  }

  public int dimension() {
    return axes.size();
  }

  @Override
  public DataKind kind() {
    return DataKind.POINTS;
  }

  @Override
  public double[] parse(String text) {
    String[] parts = text.split(",", -1);
    if (parts.length != dimension()) {
      throw new InputException(
          "'"
              + text
              + "' has "
              + Decimals.count(parts.length, "coordinate")
              + ", but the data has "
              + dimension()
              + (dimension() <= 8 ? " (" + String.join(", ", axes) + ")." : "."));
    }
    double[] point = new double[parts.length];
    for (int i = 0; i < parts.length; i++) {
      point[i] = Decimals.parse(parts[i]);
      if (!(Math.abs(point[i]) <= LARGEST_COORDINATE)) {
        throw new InputException(
            "Coordinate " + (i + 1) + " of '" + text + "' must be a number from -1e150 to 1e150.");
      }
    }
    return point;
  }

  @Override
  public String format(double[] point) {
    return Arrays.stream(point).mapToObj(Decimals::exact).collect(joining(","));
  }

  @Override
  public Measure<double[], double[]> measure(String metric) {
    boolean isAngle = metric.equals("angular") || metric.equals("cosine");
    return new Measure<>(
        point -> isAngle ? Angles.direction(scaling.apply(point)) : scaling.apply(point),
        metric(metric));
  }

  private Metric<double[]> metric(String id) {
    String[] parts = id.split(":", -1);
    if (parts[0].equals("lp") && parts.length == 2) {
      return lp(parts[1], id);
    }
    if (parts[0].equals("wlp") && parts.length == 3) {
      double[] weights = Stream.of(parts[2].split(",", -1)).mapToDouble(Decimals::parse).toArray();
      if (weights.length != dimension()) {
        throw new InputException(
            "The metric '"
                + id
                + "' has "
                + Decimals.count(weights.length, "weight")
                + ", but the data has "
                + Decimals.count(dimension(), "coordinate")
                + ".");
      }
      return new WeightedMinkowski(lp(parts[1], id), weights);
    }
    return switch (id) {
      case "l1" -> Minkowski.L1;
      case "l2" -> Minkowski.L2;
      case "linf" -> Minkowski.LINF;
      case "angular" -> Angles::between;
      case "cosine" -> Angles::cosineDistance;
      case "squared-l2" ->
          (a, b) ->
              IntStream.range(0, a.length)
                  .mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i]))
                  .reduce(0, Double::sum);
      default -> throw kind().unknown(id);
    };
  }

  private static Minkowski lp(String p, String id) {
    double value = p.equals("inf") ? Double.POSITIVE_INFINITY : Decimals.parse(p);
    if (Double.isNaN(value)) {
      throw new InputException(
          "In the metric '" + id + "', p must be a number or inf, as in lp:3.");
    }
    return new Minkowski(value);
  }
}
