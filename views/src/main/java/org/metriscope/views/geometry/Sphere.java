package org.metriscope.views.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.metriscope.model.data.Places;
import org.metriscope.model.numerics.Eigen;
import org.metriscope.model.space.Angles;

/**
 * Directions from the centre of the globe, and the caps around them as they lie on a map of
 * longitude and latitude.
 */
final class Sphere {
  private static final int FIRST_PIECES = 16;
  private static final int MOST_HALVINGS = 30;

  private Sphere() {}

  static double[] direction(Coordinate place) {
    return Places.direction(place.y, Math.IEEEremainder(place.x, 360));
  }

  /** The longitude is taken within half a turn of {@code near}. */
  static Coordinate place(double[] direction, double near) {
    double longitude = Math.toDegrees(StrictMath.atan2(direction[1], direction[0]));
    return new Coordinate(
        near + Math.IEEEremainder(longitude - near, 360),
        Math.toDegrees(
            StrictMath.atan2(direction[2], StrictMath.hypot(direction[0], direction[1]))));
  }

  /** The direction at an angle from one, on the great circle toward another. */
  static double[] toward(double[] from, double[] to, double angle) {
    double[] across = to.clone();
    Eigen.addTo(across, -Eigen.dot(from, to), from);
    if (Eigen.dot(across, across) < 1e-24) {
      return toward(
          from, Math.abs(from[2]) < 0.9 ? new double[] {0, 0, 1} : new double[] {1, 0, 0}, angle);
    }
    double[] result = new double[3];
    Eigen.addTo(result, StrictMath.cos(angle), from);
    Eigen.addTo(result, StrictMath.sin(angle), Angles.direction(across));
    return result;
  }

  /**
   * The places within so many degrees of a centre, in pixels. On each parallel they are one run of
   * longitudes, a full turn where the cap covers a pole. Copies a turn apart carry it over the
   * seam.
   */
  static Geometry cap(Coordinate centre, double radius, Viewport viewport, Envelope within) {
    if (radius >= 180) {
      return Balls.FACTORY.toGeometry(within);
    }
    double south = Math.max(-90, centre.y - radius);
    double north = Math.min(90, centre.y + radius);
    double[] latitudes =
        DoubleStream.concat(
                IntStream.rangeClosed(0, FIRST_PIECES)
                    .mapToDouble(
                        i ->
                            i == FIRST_PIECES ? north : south + (north - south) * i / FIRST_PIECES),
                DoubleStream.of(180 - radius - centre.y, radius - 180 - centre.y))
            .filter(latitude -> south <= latitude && latitude <= north)
            .sorted()
            .distinct()
            .toArray();
    Envelope wanted =
        new Envelope(
            viewport.toWorld(within.getMinX(), within.getMinY()),
            viewport.toWorld(within.getMaxX(), within.getMaxY()));
    List<Coordinate> edge = new ArrayList<>(List.of(edgeAt(south, centre, radius)));
    for (int i = 1; i < latitudes.length; i++) {
      refine(
          edge,
          edgeAt(latitudes[i], centre, radius),
          at -> edgeAt(at, centre, radius),
          wanted,
          Balls.TOLERANCE / viewport.scale(),
          0);
    }
    List<Geometry> copies = new ArrayList<>();
    for (int turn = -1; turn <= 1; turn++) {
      double middle = centre.x + 360 * turn;
      // A hair of overlap lets copies that meet along a meridian merge.
      List<Coordinate> ring =
          new ArrayList<>(
              edge.stream()
                  .map(
                      half ->
                          new Coordinate(viewport.x(middle + half.x) + 0.01, viewport.y(half.y)))
                  .toList());
      IntStream.range(0, edge.size())
          .mapToObj(i -> edge.get(edge.size() - 1 - i))
          .forEach(
              half ->
                  ring.add(new Coordinate(viewport.x(middle - half.x) - 0.01, viewport.y(half.y))));
      ring.add(ring.get(0));
      Geometry copy = Balls.FACTORY.createPolygon(ring.toArray(Coordinate[]::new));
      if (copy.getEnvelopeInternal().intersects(within)) {
        copies.add(copy);
      }
    }
    return Overlay.union(copies);
  }

  /** Half the width of a cap on a parallel, as x, by the haversine law. */
  private static Coordinate edgeAt(double latitude, Coordinate centre, double radius) {
    double share =
        (haversine(radius) - haversine(latitude - centre.y))
            / (StrictMath.cos(Math.toRadians(latitude)) * StrictMath.cos(Math.toRadians(centre.y)));
    return new Coordinate(
        Math.toDegrees(2 * StrictMath.asin(Math.sqrt(Math.max(0, Math.min(1, share))))), latitude);
  }

  private static double haversine(double degrees) {
    return StrictMath.pow(StrictMath.sin(Math.toRadians(degrees) / 2), 2);
  }

  private static void refine(
      List<Coordinate> edge,
      Coordinate to,
      DoubleFunction<Coordinate> edgeAt,
      Envelope wanted,
      double tolerance,
      int depth) {
    Coordinate from = edge.get(edge.size() - 1);
    Coordinate middle = edgeAt.apply((from.y + to.y) / 2);
    boolean isWanted = to.y >= wanted.getMinY() && from.y <= wanted.getMaxY();
    if (depth < MOST_HALVINGS
        && isWanted
        && Distance.pointToSegment(middle, from, to) > tolerance / 2) {
      refine(edge, middle, edgeAt, wanted, tolerance, depth + 1);
      refine(edge, to, edgeAt, wanted, tolerance, depth + 1);
    } else {
      edge.add(to);
    }
  }
}
