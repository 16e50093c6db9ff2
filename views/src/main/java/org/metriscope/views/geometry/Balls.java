package org.metriscope.views.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.metriscope.model.space.Minkowski;

/** Lp balls and shells as polygons, in pixels. A polygon always contains the true shape. */
public final class Balls {
  /** A polygon strays from the true curve by at most twice this, in pixels. */
  static final double TOLERANCE = 0.1;

  static final GeometryFactory FACTORY = new GeometryFactory();

  /** The corners of diamonds and squares lie in these directions. */
  static final int[][] COMPASS = {
    {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}
  };

  private static final int MOST_HALVINGS = 40;

  private final Minkowski metric;
  private final Coordinate centre;
  private final double radius;
  private final Envelope within;
  private final List<Coordinate> corners = new ArrayList<>();

  private Balls(Minkowski metric, Coordinate centre, double radius, Envelope within) {
    this.metric = metric;
    this.centre = centre;
    this.radius = radius;
    this.within = within;
  }

  /**
   * All from low to high around a centre. It is accurate inside {@code within} and coarse outside.
   */
  static Geometry shell(
      Minkowski metric, Coordinate centre, double low, double high, Envelope within) {
    double farthest =
        length(
            metric,
            Math.abs(centre.x - within.centre().x) + within.getWidth(),
            Math.abs(centre.y - within.centre().y) + within.getHeight());
    if (low >= farthest) {
      return FACTORY.createPolygon();
    }
    // Coarse chords must not cut across a thin shell, so the hole is subtracted rather than nested.
    Geometry outer =
        high >= farthest
            ? FACTORY.toGeometry(within)
            : FACTORY.createPolygon(new Balls(metric, centre, high + 2 * TOLERANCE, within).ring());
    return low <= 2 * TOLERANCE
        ? outer
        : Overlay.subtract(
            outer,
            FACTORY.createPolygon(new Balls(metric, centre, low - TOLERANCE, within).ring()));
  }

  private LinearRing ring() {
    corners.add(toward(COMPASS[0][0], COMPASS[0][1]));
    for (int i = 1; i < COMPASS.length; i++) {
      arc(toward(COMPASS[i - 1][0], COMPASS[i - 1][1]), toward(COMPASS[i][0], COMPASS[i][1]), 0);
    }
    return FACTORY.createLinearRing(corners.toArray(Coordinate[]::new));
  }

  /**
   * Within an octant an arc stays in its chord's box, so a chord far from view needs no refining.
   */
  private void arc(Coordinate from, Coordinate to, int halvings) {
    Coordinate chord = between(from, to, 0.5);
    if (halvings < MOST_HALVINGS && within.intersects(from, to)) {
      Coordinate middle = toward(chord.x - centre.x, chord.y - centre.y);
      if (middle.distance(chord) > TOLERANCE) {
        arc(from, middle, halvings + 1);
        arc(middle, to, halvings + 1);
        return;
      }
    }
    corners.add(to);
  }

  private Coordinate toward(double dx, double dy) {
    double stretch = radius / length(metric, dx, dy);
    return new Coordinate(centre.x + dx * stretch, centre.y + dy * stretch);
  }

  /** A box as an area, which is empty if the box has none. */
  static Geometry box(Envelope box) {
    return box.getArea() > 0 ? FACTORY.toGeometry(box) : FACTORY.createPolygon();
  }

  static double length(Minkowski metric, double dx, double dy) {
    return metric.distance(new double[] {dx, dy}, new double[2]);
  }

  /** The point that lies this share of the way from one to the other. */
  public static Coordinate between(Coordinate from, Coordinate to, double share) {
    return new Coordinate(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
  }
}
