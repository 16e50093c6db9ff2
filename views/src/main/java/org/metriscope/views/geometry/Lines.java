package org.metriscope.views.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.metriscope.views.figure.Outline;

/** Cuts lines to the page: when zoomed far in, the rest would be millions of dashes. */
public final class Lines {
  private Lines() {}

  /**
   * A way through a layout, in pixels. Pieces that follow on from each other stay one run, so that
   * dashes do.
   */
  public static Outline onPage(List<List<Coordinate>> way, Viewport viewport) {
    List<double[]> runs = new ArrayList<>();
    for (List<Coordinate> corners : way) {
      double[] xy =
          IntStream.range(1, corners.size())
              .mapToObj(
                  i ->
                      clipped(
                          viewport.toScreen(corners.get(i - 1)),
                          viewport.toScreen(corners.get(i)),
                          viewport.page(10)))
              .flatMap(piece -> piece.runs().stream())
              .flatMapToDouble(Arrays::stream)
              .toArray();
      if (xy.length > 0) {
        runs.add(xy);
      }
    }
    return new Outline(runs, false);
  }

  private static Outline clipped(Coordinate from, Coordinate to, Envelope page) {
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
