package org.metriscope.model.hierarchy;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.space.Distances;
import org.metriscope.model.space.Metric;
import org.metriscope.model.space.Minkowski;

/**
 * Each coordinate lies between two limits. The bounds are the distances to the box's nearest and
 * farthest points. They are arithmetic on coordinates, and so count as comparisons, not as
 * distances.
 */
public final class Box implements Constraint {
  /** The coordinates that a box is in. */
  public interface Frame {
    /** Where an object lies; null while that is not known. */
    double @Nullable [] locate(Distances object);

    default Metric<double[]> norm() {
      return Minkowski.L2;
    }

    /**
     * Whether these are the objects' own coordinates. Any others give no upper bound, and cannot be
     * drawn.
     */
    boolean isOwn();

    /** How far off a coordinate may be through rounding. */
    default double error() {
      return 0;
    }
  }

  private final double[] low;
  private final double[] high;
  private final Frame frame;
  private final Rule rule;

  public Box(double[] low, double[] high, Frame frame, Rule rule) {
    this.low = low;
    this.high = high;
    this.frame = frame;
    this.rule = rule;
  }

  public int dimension() {
    return low.length;
  }

  public double low(int axis) {
    return low[axis];
  }

  public double high(int axis) {
    return high[axis];
  }

  public boolean isInOwnCoordinates() {
    return frame.isOwn();
  }

  @Override
  public Rule rule() {
    return rule;
  }

  /** A box has none. */
  @Override
  public int pivot() {
    return -1;
  }

  /** The box's nearest point to a place, or its farthest. */
  public double[] extreme(double[] place, boolean farthest) {
    double[] point = new double[low.length];
    Arrays.setAll(
        point,
        axis ->
            !farthest
                ? Math.max(low[axis], Math.min(high[axis], place[axis]))
                : place[axis] - low[axis] > high[axis] - place[axis] ? low[axis] : high[axis]);
    return point;
  }

  @Override
  public double lowerBound(Distances query) {
    double[] place = frame.locate(query);
    return place == null
        ? Double.NaN
        : Rounding.differenceDown(
            frame.norm().distance(place, extreme(place, false)), frame.error());
  }

  @Override
  public double upperBound(Distances query) {
    double[] place = frame.isOwn() ? frame.locate(query) : null;
    return place == null
        ? Double.POSITIVE_INFINITY
        : Rounding.sumUp(frame.norm().distance(place, extreme(place, true)), 0);
  }

  @Override
  public boolean admits(Distances object) {
    return lowerBound(object) <= 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Box box
        && Arrays.equals(low, box.low)
        && Arrays.equals(high, box.high)
        && rule == box.rule;
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(low) + Arrays.hashCode(high);
  }

  @Override
  public String toString() {
    return Arrays.toString(low) + " to " + Arrays.toString(high);
  }
}
