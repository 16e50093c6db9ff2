package org.metriscope.views.stage;

import org.locationtech.jts.geom.Coordinate;
import org.metriscope.views.geometry.Layout;

/** A layout's places, worked out once: x and y for each object in turn. */
@SuppressWarnings("ArrayRecordComponent") // Read in every frame, and never written.
record Placed(Layout layout, double[] xy) {
  static Placed of(Layout layout) {
    double[] xy = new double[2 * layout.size()];
    for (int object = 0; object < layout.size(); object++) {
      Coordinate place = layout.place(object);
      xy[2 * object] = place.x;
      xy[2 * object + 1] = place.y;
    }
    return new Placed(layout, xy);
  }
}
