package org.metriscope.views.geometry;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.space.Space;
import org.metriscope.views.figure.Labels;
import org.metriscope.views.figure.Mark;

/** Gives each object a place in two dimensions, and shapes where they can be drawn truly. */
public interface Layout {
  int FITTING_ROUNDS = 60;

  /** The objects, and after them any pivots that are no part of the data. */
  Space<?> space();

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

  default int size() {
    return space().sizeWithExtras();
  }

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

  /** About how much distance one unit of the layout stands for. */
  default double distancePerUnit() {
    return 1;
  }

  /** The first share of the shortest way between two places, as runs of corners. */
  default List<List<Coordinate>> way(Coordinate from, Coordinate to, double share) {
    return List.of(List.of(from, Balls.between(from, to, share)));
  }

  /** The value that lies at a place, if points can be put there by hand. */
  default Optional<String> valueAt(Coordinate place, Viewport viewport) {
    return Optional.empty();
  }

  /** The pixels that stand for any place at all. */
  default Envelope world(Viewport viewport) {
    return viewport.page(Double.POSITIVE_INFINITY);
  }

  /** What covers the regions but not the points, such as the places where no object can be. */
  default List<Mark> mask(Viewport viewport) {
    return List.of();
  }

  /** Axes and remarks, drawn over everything. */
  default List<Mark> annotations(Viewport viewport, Labels labels) {
    return List.of();
  }

  /**
   * The place whose distances from some pivots best fit those given, by a compass search from
   * {@code near}. Where distances do not show truly, that is {@code near} itself.
   */
  default Coordinate bestFit(List<Shell> distances, Coordinate near) {
    ToDoubleFunction<Coordinate> misfit =
        at ->
            distances.stream()
                .mapToDouble(
                    wanted ->
                        Math.pow(
                            distance(place(wanted.pivot()), at).orElse(wanted.low()) - wanted.low(),
                            2))
                .sum();
    Coordinate best = near;
    double step = Math.sqrt(misfit.applyAsDouble(near)) / 2 / distancePerUnit();
    for (int round = 0; round < FITTING_ROUNDS && step > 0; round++) {
      Coordinate from = best;
      for (int[] way : Balls.COMPASS) {
        Coordinate tried = new Coordinate(from.x + step * way[0], from.y + step * way[1]);
        best = misfit.applyAsDouble(tried) < misfit.applyAsDouble(best) ? tried : best;
      }
      step /= best.equals(from) ? 2 : 1;
    }
    return best;
  }

  /** The box around the objects. Made-up pivots lie far out on purpose, so they are left out. */
  default Envelope extent() {
    Envelope extent = new Envelope();
    for (int object = 0; object < space().size(); object++) {
      extent.expandToInclude(place(object));
    }
    return extent;
  }
}
