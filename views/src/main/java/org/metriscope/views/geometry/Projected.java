package org.metriscope.views.geometry;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.space.Space;
import org.metriscope.views.figure.Labels;
import org.metriscope.views.figure.Mark;

/**
 * Objects at places that do not keep their distances. No ball or bound is drawn, since any would be
 * false.
 */
public record Projected(Flattening flattening, Space<?> space) implements Layout {
  @Override
  public Coordinate place(int object) {
    return flattening.place(space, object);
  }

  @Override
  public Coordinate place(String value) {
    return flattening.place(space, value);
  }

  @Override
  public boolean canDraw(Constraint constraint) {
    return false;
  }

  @Override
  public Geometry shape(Constraint constraint, Viewport viewport, Envelope within) {
    throw new IllegalArgumentException("A projection has no true shapes");
  }

  @Override
  public Optional<Geometry> ball(
      Coordinate query, double radius, Viewport viewport, Envelope within) {
    return Optional.empty();
  }

  @Override
  public Optional<Coordinate> boundEnd(Constraint constraint, boolean upper, Coordinate query) {
    return Optional.empty();
  }

  @Override
  public List<Mark> annotations(Viewport viewport, Labels labels) {
    return labels.note(flattening.remark(), 6, viewport.height() - 6, Mark.Align.LEFT);
  }

  /** With room above and below for the remarks. */
  @Override
  public Envelope extent() {
    Envelope extent = Layout.super.extent();
    extent.expandBy(0, extent.maxExtent() / 16);
    return extent;
  }
}
