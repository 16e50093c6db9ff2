package org.metriscope.views.figure;

import java.util.List;

/**
 * Runs of straight segments, each as x0, y0, x1, y1, and so on. Closed runs fill by the even-odd
 * rule.
 */
public record Outline(List<double[]> runs, boolean closed) {
  public static Outline line(double... xy) {
    return new Outline(List.of(xy), false);
  }

  public static Outline polygon(double... xy) {
    return new Outline(List.of(xy), true);
  }

  public static Outline box(double x, double y, double width, double height) {
    return polygon(x, y, x + width, y, x + width, y + height, x, y + height);
  }
}
