package org.metriscope.model.space;

import java.util.Arrays;

/** Distances between directions. */
public final class Angles {
  private Angles() {}

  /**
   * A vector scaled to length 1. The zero vector stays zero, and so is at a right angle to every
   * other.
   */
  public static double[] direction(double[] vector) {
    double length = Minkowski.L2.distance(vector, new double[vector.length]);
    return length == 0 ? vector : Arrays.stream(vector).map(x -> x / length).toArray();
  }

  /**
   * The angle between two directions, in radians. Unlike an arc cosine, this keeps its digits near
   * 0 and near π.
   */
  public static double between(double[] a, double[] b) {
    double apart = 0;
    double together = 0;
    for (int i = 0; i < a.length; i++) {
      apart += (a[i] - b[i]) * (a[i] - b[i]);
      together += (a[i] + b[i]) * (a[i] + b[i]);
    }
    return 2 * StrictMath.atan2(Math.sqrt(apart), Math.sqrt(together));
  }

  /** 1 − cos of that angle. It breaks the triangle inequality. */
  public static double cosineDistance(double[] a, double[] b) {
    double halfChord = StrictMath.sin(between(a, b) / 2);
    return 2 * halfChord * halfChord;
  }
}
