package org.metriscope.views.geometry;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Maps a layout to pixels. Both axes have one scale, and y points up. */
public record Viewport(Camera camera, double width, double height) {
  /** Pixels for each unit of distance. */
  public double scale() {
    return Math.min(width / camera.width(), height / camera.height());
  }

  public double x(double worldX) {
    return width / 2 + (worldX - camera.x()) * scale();
  }

  public double y(double worldY) {
    return height / 2 - (worldY - camera.y()) * scale();
  }

  public Coordinate toScreen(Coordinate world) {
    return new Coordinate(x(world.x), y(world.y));
  }

  public Coordinate toWorld(double x, double y) {
    return new Coordinate(
        camera.x() + (x - width / 2) / scale(), camera.y() - (y - height / 2) / scale());
  }

  /** The page with a margin around it, in pixels. */
  public Envelope page(double margin) {
    return new Envelope(-margin, width + margin, -margin, height + margin);
  }
}
