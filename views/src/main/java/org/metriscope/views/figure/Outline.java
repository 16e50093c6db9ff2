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

  /** Whether a point is inside: a ray from it crosses the runs an odd number of times. */
  public boolean contains(double x, double y) {
    boolean inside = false;
    for (double[] run : runs) {
      for (int i = 0; i < run.length; i += 2) {
        int next = (i + 2) % run.length;
        inside ^=
            (run[i + 1] > y) != (run[next + 1] > y)
                && x
                    < run[i]
                        + (y - run[i + 1]) * (run[next] - run[i]) / (run[next + 1] - run[i + 1]);
      }
    }
    return inside;
  }
}
