package org.metriscope.views.geometry;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Set operations on areas. The lines and points that touching areas leave behind are dropped. */
public final class Overlay {
  private Overlay() {}

  public static Geometry intersect(Geometry a, Geometry b) {
    return areas(OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION));
  }

  public static Geometry subtract(Geometry a, Geometry b) {
    return areas(OverlayNGRobust.overlay(a, b, OverlayNG.DIFFERENCE));
  }

  private static Geometry areas(Geometry mixed) {
    return Balls.FACTORY.createMultiPolygon(polygons(mixed).toArray(Polygon[]::new));
  }

  static List<Polygon> polygons(Geometry geometry) {
    List<?> found = PolygonExtracter.getPolygons(geometry);
    return found.stream().map(Polygon.class::cast).filter(polygon -> !polygon.isEmpty()).toList();
  }
}
