package org.metriscope.model.data;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.space.Metric;
import org.metriscope.model.space.Minkowski;

/** Points with named coordinates, under the Lp metrics. */
public record Vectors(List<String> axes) implements Domain<double[]> {
  /** Larger coordinates could overflow a distance, or a bound made from one. */
  public static final double LARGEST_COORDINATE = 1e150;

  public static final int MOST_DIMENSIONS = 4096;

  public static final List<MetricOption> METRICS =
      List.of(
          new MetricOption("l2", "Euclidean", "L2: the straight line. Balls are circles."),
          new MetricOption(
              "l1", "Manhattan", "L1: the sum of the differences. Balls are diamonds."),
          new MetricOption("linf", "Maximum", "L∞: the largest difference. Balls are squares."),
          new MetricOption("lp:P", "Minkowski", "Lp, for any P of at least 1, as in lp:3."));

  public Vectors {
    axes = List.copyOf(axes);
  }

  /** Axes called x and y, or x1, x2, and so on. */
  public static Vectors ofDimension(int dimension) {
    return new Vectors(
        dimension == 2
            ? List.of("x", "y")
            : IntStream.rangeClosed(1, dimension).mapToObj(i -> "x" + i).toList());
  }

  public int dimension() {
    return axes.size();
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
  public List<MetricOption> metrics() {
    return METRICS;
  }

  @Override
  public Metric<double[]> metric(String id) {
    if (id.startsWith("lp:")) {
      double p = Decimals.parse(id.substring("lp:".length()));
      if (Double.isNaN(p)) {
        throw new InputException(
            "In the metric '" + id + "', lp: must be followed by a number, as in lp:3.");
      }
      return new Minkowski(p);
    }
    return switch (id) {
      case "l1" -> Minkowski.L1;
      case "l2" -> Minkowski.L2;
      case "linf" -> Minkowski.LINF;
      default ->
          throw new InputException(
              "Points have no metric '"
                  + id
                  + "'. They have "
                  + METRICS.stream().map(MetricOption::id).collect(joining(", "))
                  + ".");
    };
  }
}
