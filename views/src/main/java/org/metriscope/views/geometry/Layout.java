package org.metriscope.views.geometry;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.views.figure.Labels;
import org.metriscope.views.figure.Mark;

/** Gives each object a place in two dimensions, and shapes where they can be drawn truly. */
public interface Layout {
  /** The number of objects, and of made-up pivots after them. */
  int size();

  Coordinate place(int object);

  /** The place of a value such as the query. */
  Coordinate place(String value);

  /** Whether a constraint has a true shape here. */
  boolean canDraw(Constraint constraint);

  /**
   * The shape of a constraint that can be drawn, in a viewport's pixels, correct inside {@code
   * within}.
   */
  Geometry shape(Constraint constraint, Viewport viewport, Envelope within);

  /** Where the objects within some distance of the query lie, in pixels. */
  Optional<Geometry> ball(Coordinate query, double radius, Viewport viewport, Envelope within);

  /** The far end of a line from the query whose length is a constraint's bound. */
  Optional<Coordinate> boundEnd(Constraint constraint, boolean upper, Coordinate query);

  /**
   * The place whose distances from some pivots best fit those given. The search for it starts at
   * {@code near}.
   */
  Coordinate bestFit(List<Shell> distances, Coordinate near);

  /** The nearest place that meets a constraint, if that is farther than its bound can tell. */
  default Optional<Coordinate> gapEnd(Constraint constraint, Coordinate query) {
    return Optional.empty();
  }

  /**
   * Whether the places outside the query's ball are just those that are farther than its radius.
   */
  default boolean showsFarness() {
    return true;
  }

  /** The true distance between two places, if the layout shows distances truly. */
  default OptionalDouble distance(Coordinate from, Coordinate to) {
    return OptionalDouble.empty();
  }

  /** The value that lies at a place, if points can be put there by hand. */
  default Optional<String> valueAt(Coordinate place, Viewport viewport) {
    return Optional.empty();
  }

  /** What covers the regions but not the points, such as the places where no object can be. */
  default List<Mark> mask(Viewport viewport) {
    return List.of();
  }

  /** Axes and remarks, drawn over everything. */
  default List<Mark> annotations(Viewport viewport, Labels labels) {
    return List.of();
  }

  default Envelope extent() {
    Envelope extent = new Envelope();
    for (int object = 0; object < size(); object++) {
      extent.expandToInclude(place(object));
    }
    return extent;
  }
}
