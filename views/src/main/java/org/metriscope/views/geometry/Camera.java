package org.metriscope.views.geometry;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The part of a layout to show: a centre, and a width and height that must fit. */
public record Camera(double x, double y, double width, double height) {
  private static final double MARGIN = 1.1;

  /** Zooming stops here, well before the coordinates run out of digits. */
  private static final double FINEST_SHARE = 1e-9;

  public static Camera around(Envelope extent) {
    if (extent.isNull()) {
      return new Camera(0.5, 0.5, 1, 1);
    }
    Coordinate centre = extent.centre();
    double longest =
        extent.maxExtent() > 0
            ? extent.maxExtent()
            : Math.max(1, Math.abs(centre.x) * FINEST_SHARE);
    return new Camera(
        centre.x,
        centre.y,
        MARGIN * Math.max(extent.getWidth(), longest / 10),
        MARGIN * Math.max(extent.getHeight(), longest / 10));
  }

  /**
   * Zoomed by a factor about a point that stays where it is, within limits set by the fitted view.
   */
  public Camera zoomed(double factor, Coordinate about, Camera fitted) {
    double allowed =
        width / Math.max(fitted.width * 1e-6, Math.min(fitted.width * 100, width / factor));
    return new Camera(
        about.x + (x - about.x) / allowed,
        about.y + (y - about.y) / allowed,
        width / allowed,
        height / allowed);
  }

  /** The zoom for a turn of the wheel, of which one notch is 40. */
  public static double wheelFactor(double turn) {
    return Math.pow(1.25, turn / 40);
  }

  public Camera moved(double dx, double dy) {
    return new Camera(x + dx, y + dy, width, height);
  }
}
