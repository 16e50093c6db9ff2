package org.metriscope.views.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.metriscope.views.figure.Outline;

/** Set operations on areas. The lines and points that touching areas leave behind are dropped. */
public final class Overlay {
  private Overlay() {}

  public static Geometry intersect(Geometry a, Geometry b) {
    return areas(OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION));
  }

  public static Geometry subtract(Geometry a, Geometry b) {
    return areas(OverlayNGRobust.overlay(a, b, OverlayNG.DIFFERENCE));
  }

  public static Geometry union(List<Geometry> areas) {
    return areas(
        OverlayNGRobust.union(
            Balls.FACTORY.buildGeometry(
                areas.stream().flatMap(area -> polygons(area).stream()).toList())));
  }

  private static Geometry areas(Geometry mixed) {
    return Balls.FACTORY.createMultiPolygon(polygons(mixed).toArray(Polygon[]::new));
  }

  /** An area's rings, as they are. */
  static Outline outline(Geometry area) {
    List<double[]> runs = new ArrayList<>();
    for (Polygon polygon : polygons(area)) {
      runs.add(run(polygon.getExteriorRing().getCoordinates()));
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        runs.add(run(polygon.getInteriorRingN(hole).getCoordinates()));
      }
    }
    return new Outline(runs, true);
  }

  private static double[] run(Coordinate[] ring) {
    double[] xy = new double[2 * (ring.length - 1)];
    Arrays.setAll(xy, i -> i % 2 == 0 ? ring[i / 2].x : ring[i / 2].y);
    return xy;
  }

  private static List<Polygon> polygons(Geometry geometry) {
    List<?> found = PolygonExtracter.getPolygons(geometry);
    return found.stream().map(Polygon.class::cast).filter(polygon -> !polygon.isEmpty()).toList();
  }
}
