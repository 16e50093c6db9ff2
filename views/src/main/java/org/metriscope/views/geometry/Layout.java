package org.metriscope.views.geometry;

import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.metriscope.model.hierarchy.Constraint;

/** Gives each object a place in two dimensions, and shapes where they can be drawn truly. */
public interface Layout {
  int size();

  Coordinate place(int object);

  /** The place of a value such as the query. */
  Coordinate place(String value);

  /** The shape of a constraint in a viewport's pixels, correct inside {@code within}. */
  Optional<Geometry> shape(Constraint constraint, Viewport viewport, Envelope within);

  /** Where the objects within some distance of the query lie, in pixels. */
  Optional<Geometry> ball(Coordinate query, double radius, Viewport viewport, Envelope within);

  /** The radius whose ball has its rim at a place. */
  OptionalDouble radiusThrough(Coordinate query, Coordinate place);

  /** The far end of a line from the query whose length is a constraint's bound. */
  Optional<Coordinate> boundEnd(Constraint constraint, boolean upper, Coordinate query);

  /** Whether a place lies in a constraint's shape. False if the constraint has no shape here. */
  boolean contains(Constraint constraint, Coordinate place);

  /** The value that lies at a place, if points can be put there by hand. */
  Optional<String> valueAt(Coordinate place, Viewport viewport);

  default Envelope extent() {
    Envelope extent = new Envelope();
    for (int object = 0; object < size(); object++) {
      extent.expandToInclude(place(object));
    }
    return extent;
  }
}
