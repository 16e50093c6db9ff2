package org.metriscope.model.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.metriscope.model.Choice;
import org.metriscope.model.InputException;

/** Shifts and shrinks each coordinate, so that one in large units does not swamp the rest. */
public record Scaling(Method method, List<Double> offsets, List<Double> spreads) {
  /** How the offsets and spreads are found. */
  public enum Method implements Choice {
    NONE,
    /** To mean 0 and standard deviation 1, that of the whole population. */
    Z,
    /** To the range from 0 to 1. */
    MINMAX
  }

  public static final Scaling NONE = new Scaling(Method.NONE, List.of(), List.of());

  public static Scaling of(Method method, List<double[]> points) {
    if (method == Method.NONE || points.isEmpty()) {
      return NONE;
    }
    List<Double> offsets = new ArrayList<>();
    List<Double> spreads = new ArrayList<>();
    for (int i = 0; i < points.get(0).length; i++) {
      int axis = i;
      double[] values = points.stream().mapToDouble(point -> point[axis]).toArray();
      DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
      double width = range.getMax() - range.getMin();
      double deviation =
          width
              * Math.sqrt(
                  Arrays.stream(values)
                      .map(x -> (x - range.getAverage()) / width)
                      .map(share -> share * share)
                      .average()
                      .orElseThrow());
      offsets.add(method == Method.Z ? range.getAverage() : range.getMin());
      spreads.add(method == Method.Z && width > 0 ? deviation : width);
    }
    return new Scaling(method, List.copyOf(offsets), List.copyOf(spreads));
  }

  /**
   * A constant column becomes 0 for every object and every query, and so adds nothing to a
   * distance.
   */
  double[] apply(double[] point) {
    if (method == Method.NONE) {
      return point;
    }
    double[] scaled = new double[point.length];
    Arrays.setAll(
        scaled,
        axis -> spreads.get(axis) == 0 ? 0 : (point[axis] - offsets.get(axis)) / spreads.get(axis));
    if (!Arrays.stream(scaled).allMatch(x -> Math.abs(x) <= Vectors.LARGEST_COORDINATE)) {
      throw new InputException("That point lies too far outside the data to be scaled.");
    }
    return scaled;
  }

  /** The size of one scaled unit along an axis, in the file's units. */
  public double spread(int axis) {
    return method == Method.NONE ? 1 : spreads.get(axis);
  }

  public double unscaled(int axis, double value) {
    return method == Method.NONE ? value : offsets.get(axis) + value * spreads.get(axis);
  }
}
