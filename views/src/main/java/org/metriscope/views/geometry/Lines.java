package org.metriscope.views.geometry;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.metriscope.views.figure.Outline;

/** Cuts lines to the page: when zoomed far in, the rest would be millions of dashes. */
public final class Lines {
  private Lines() {}

  public static Outline clipped(Coordinate from, Coordinate to, Envelope page) {
    double[] across = span(from.x, to.x, page.getMinX(), page.getMaxX());
    double[] down = span(from.y, to.y, page.getMinY(), page.getMaxY());
    double enters = Math.max(0, Math.max(across[0], down[0]));
    double leaves = Math.min(1, Math.min(across[1], down[1]));
    if (!(enters < leaves)) {
      return new Outline(List.of(), false);
    }
    Coordinate start = Balls.between(from, to, enters);
    Coordinate end = Balls.between(from, to, leaves);
    return Outline.line(start.x, start.y, end.x, end.y);
  }

  /** The shares of the way at which one coordinate enters and leaves its limits. */
  private static double[] span(double from, double to, double low, double high) {
    double a = (low - from) / (to - from);
    double b = (high - from) / (to - from);
    return new double[] {Math.min(a, b), Math.max(a, b)};
  }
}
