package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Role;
import org.metriscope.views.geometry.Balls;
import org.metriscope.views.geometry.Layout;
import org.metriscope.views.geometry.Lines;
import org.metriscope.views.geometry.Regions;
import org.metriscope.views.geometry.Viewport;

/** Draws what a step adds, part way through its animation: under the points, and over them. */
final class AccentMarks {
  private final Layout layout;
  private final Viewport viewport;
  private final Regions regions;
  private final @Nullable Coordinate query;
  private final double progress;

  AccentMarks(
      Layout layout,
      Viewport viewport,
      Regions regions,
      @Nullable Coordinate query,
      double progress) {
    this.layout = layout;
    this.viewport = viewport;
    this.regions = regions;
    this.query = query;
    this.progress = progress;
  }

  List<Mark> under(Accent accent) {
    if (query == null) {
      return List.of();
    }
    if (accent instanceof Accent.Radius radius) {
      return radius(radius, query);
    }
    if (accent instanceof Accent.Limit limit) {
      return regions
          .ball(query, limit.distance())
          .<Mark>map(ball -> new Mark.Line(regions.outline(ball), Role.INK, 0.8))
          .stream()
          .toList();
    }
    if (accent instanceof Accent.Distance distance) {
      return List.of(growing(query, layout.place(distance.object()), Role.DISTANCE, 2));
    }
    return accent instanceof Accent.Bound bound ? bound(bound, query) : List.of();
  }

  private List<Mark> radius(Accent.Radius radius, Coordinate centre) {
    if (Double.isInfinite(radius.to()) || (radius.outward() && radius.to() == 0)) {
      return List.of();
    }
    double from =
        Double.isInfinite(radius.from())
            ? radius.to() + (viewport.width() + viewport.height()) / viewport.scale()
            : radius.from();
    return regions
        .ball(centre, from + progress * (radius.to() - from))
        .map(
            ball ->
                List.<Mark>of(
                    new Mark.Area(
                        regions.outline(radius.outward() ? regions.outside(ball) : ball),
                        Role.ANSWER),
                    new Mark.Line(regions.outline(ball), Role.ANSWER, 2)))
        .orElse(List.of());
  }

  /**
   * The whole constraint is outlined, since the bound reaches to it, not to the region cut from it.
   */
  private List<Mark> bound(Accent.Bound bound, Coordinate from) {
    List<Mark> marks =
        new ArrayList<>(
            List.of(
                new Mark.Line(
                    regions.outline(regions.whole(bound.constraint())), Role.PRUNING, 1.1)));
    layout
        .boundEnd(bound.constraint(), bound.upper(), from)
        .ifPresent(end -> marks.add(growing(from, end, Role.BOUND, 2.6)));
    return marks;
  }

  private Mark growing(Coordinate from, Coordinate to, Role role, double width) {
    return new Mark.Line(
        Lines.clipped(
            viewport.toScreen(from),
            viewport.toScreen(Balls.between(from, to, progress)),
            viewport.page(10)),
        role,
        width);
  }
}
