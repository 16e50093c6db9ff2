package org.metriscope.views.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.metriscope.model.build.Ids;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.space.Minkowski;

/**
 * The border between the places nearer to a pivot and those nearer to its rival, under any Lp
 * metric.
 *
 * <p>In every norm, a line parallel to the one through both pivots passes from the pivot's side to
 * the rival's just once. So the border is a function: how far along, for each offset across. It is
 * found with the constraint's own test, and so sends ties where the structure does.
 */
final class Bisector {
  private static final int HALVINGS = 48;
  private static final int MOST_REFINEMENTS = 24;
  private static final int SAMPLES = 64;

  /**
   * The border leans by 45 degrees at most, so it lies within this many offsets of the midpoint.
   */
  private static final double MOST_LEAN = 2;

  private final Minkowski metric;
  private final Closer closer;
  private final Coordinate middle;
  private final double half;
  private final double alongX;
  private final double alongY;

  Bisector(Minkowski metric, Closer closer, Coordinate pivot, Coordinate rival) {
    this.metric = metric;
    this.closer = closer;
    this.middle = Balls.between(pivot, rival, 0.5);
    this.half = Math.hypot(rival.x - pivot.x, rival.y - pivot.y) / 2;
    this.alongX = (rival.x - pivot.x) / (2 * half);
    this.alongY = (rival.y - pivot.y) / (2 * half);
  }

  /** The pivot's side as a polygon in pixels, accurate inside {@code within}. */
  Geometry side(Envelope within) {
    if (half == 0) {
      return closer.takesTies() ? Balls.FACTORY.toGeometry(within) : Balls.FACTORY.createPolygon();
    }
    double reach = Math.hypot(within.getWidth(), within.getHeight()) / 2 + 1;
    double first = across(within.centre()) - reach;
    double last = first + 2 * reach;
    double[] offsets =
        DoubleStream.of(first, -half, 0, half, last)
            .filter(offset -> first <= offset && offset <= last)
            .distinct()
            .toArray();
    List<Coordinate> border = new ArrayList<>(List.of(new Coordinate(along(first), first)));
    for (int i = 1; i < offsets.length; i++) {
      refine(border, new Coordinate(along(offsets[i]), offsets[i]), 0);
    }
    double behind =
        Math.min(
                border.stream().mapToDouble(corner -> corner.x).min().orElseThrow(),
                (within.centre().x - middle.x) * alongX
                    + (within.centre().y - middle.y) * alongY
                    - reach)
            - 1;
    border.addAll(
        List.of(new Coordinate(behind, last), new Coordinate(behind, first), border.get(0)));
    return Balls.FACTORY.createPolygon(
        border.stream()
            .map(corner -> at(corner.x + Balls.TOLERANCE, corner.y))
            .toArray(Coordinate[]::new));
  }

  /** Extends the border, whose corners are (along, across), to the next corner. */
  private void refine(List<Coordinate> border, Coordinate to, int depth) {
    Coordinate from = border.get(border.size() - 1);
    if (metric.p() != 2 && depth < MOST_REFINEMENTS && straysFromChord(from, to)) {
      double halfway = (from.y + to.y) / 2;
      refine(border, new Coordinate(along(halfway), halfway), depth + 1);
      refine(border, to, depth + 1);
    } else {
      border.add(to);
    }
  }

  /** Under Lp the border bends both ways, and may cross a chord at its middle; so three probes. */
  private boolean straysFromChord(Coordinate from, Coordinate to) {
    double slack = Balls.TOLERANCE / 2;
    return DoubleStream.of(0.5, 0.25, 0.75)
        .mapToObj(share -> Balls.between(from, to, share))
        .anyMatch(chord -> !admits(chord.x - slack, chord.y) || admits(chord.x + slack, chord.y));
  }

  /** The point of the border that is nearest to a place, by sampling ever more finely. */
  Coordinate nearestTo(Coordinate place) {
    double best = across(place);
    for (double reach = 2 * place.distance(middle);
        reach > 1e-4 * place.distance(middle);
        reach /= SAMPLES / 4.0) {
      double centre = best;
      double step = 2 * reach / SAMPLES;
      best =
          centre
              + step
                  * Ids.best(
                      IntStream.rangeClosed(-SAMPLES / 2, SAMPLES / 2).toArray(),
                      i -> {
                        Coordinate point = at(along(centre + step * i), centre + step * i);
                        return -Balls.length(metric, point.x - place.x, point.y - place.y);
                      });
    }
    return at(along(best), best);
  }

  private double along(double across) {
    if (metric.p() == 2) {
      return 0;
    }
    double outside = half + MOST_LEAN * Math.abs(across);
    double inside = -outside;
    for (int i = 0; i < HALVINGS; i++) {
      double tried = (inside + outside) / 2;
      if (admits(tried, across)) {
        inside = tried;
      } else {
        outside = tried;
      }
    }
    return inside;
  }

  private boolean admits(double along, double across) {
    return closer.admits(length(along + half, across), length(along - half, across));
  }

  private double length(double along, double across) {
    return Balls.length(metric, along * alongX - across * alongY, along * alongY + across * alongX);
  }

  private double across(Coordinate place) {
    return (place.y - middle.y) * alongX - (place.x - middle.x) * alongY;
  }

  private Coordinate at(double along, double across) {
    return new Coordinate(
        middle.x + along * alongX - across * alongY, middle.y + along * alongY + across * alongX);
  }
}
