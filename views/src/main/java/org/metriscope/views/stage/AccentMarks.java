package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.views.figure.Labels;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Type;
import org.metriscope.views.geometry.Layout;
import org.metriscope.views.geometry.Lines;
import org.metriscope.views.geometry.Overlay;
import org.metriscope.views.geometry.Regions;
import org.metriscope.views.geometry.Viewport;
import org.metriscope.views.words.Digits;

/** Draws what a step adds under the points, part way through its animation. */
final class AccentMarks {
  private final Layout layout;
  private final Viewport viewport;
  private final Regions regions;
  private final RegionMarks regionMarks;
  private final @Nullable Coordinate query;
  private final double progress;

  AccentMarks(
      Layout layout,
      Viewport viewport,
      Regions regions,
      RegionMarks regionMarks,
      @Nullable Coordinate query,
      double progress) {
    this.layout = layout;
    this.viewport = viewport;
    this.regions = regions;
    this.regionMarks = regionMarks;
    this.query = query;
    this.progress = progress;
  }

  List<Mark> under(Accent accent) {
    if (accent instanceof Accent.Spokes spokes) {
      return spokes(spokes);
    }
    if (accent instanceof Accent.Outlined outlined) {
      return outlined.constraints().stream()
          .flatMap(constraint -> outline(constraint, outlined.role(), outlined.width()))
          .toList();
    }
    if (accent instanceof Accent.Parts parts) {
      return regionMarks
          .partsOf(parts.element())
          .<Mark>map(outline -> new Mark.Line(outline, Role.PRUNING, 2.2 * progress))
          .toList();
    }
    if (accent instanceof Accent.Rings rings) {
      return rings(rings.rings());
    }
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
      return List.of(
          new Mark.Line(growing(query, layout.place(distance.object())), Role.DISTANCE, 2));
    }
    return accent instanceof Accent.Bound bound ? bound(bound, query) : List.of();
  }

  private Stream<Mark> outline(Constraint constraint, Role role, double width) {
    return regions
        .whole(constraint)
        .<Mark>map(shape -> new Mark.Line(regions.outline(shape), role, width))
        .stream();
  }

  private List<Mark> spokes(Accent.Spokes spokes) {
    List<double[]> runs =
        spokes.pairs().stream()
            .flatMap(pair -> growing(layout.place(pair[0]), layout.place(pair[1])).runs().stream())
            .toList();
    return List.of(
        new Mark.Line(
            new Outline(runs, false),
            spokes.role(),
            runs.size() > 100 ? 0.35 : runs.size() > 12 ? 0.8 : 1.6));
  }

  /** Each ring is a faint band; where all of them cross, the candidates lie. */
  private List<Mark> rings(List<Shell> rings) {
    List<Mark> marks = new ArrayList<>();
    List<Geometry> bands = rings.stream().flatMap(ring -> regions.whole(ring).stream()).toList();
    for (Geometry band : bands) {
      marks.add(new Mark.Area(regions.outline(band), Role.TINT_0, 0.11));
      marks.add(new Mark.Line(regions.outline(band), Role.TINT_4, 0.7));
    }
    bands.stream()
        .reduce(Overlay::intersect)
        .map(regions::outline)
        .ifPresent(
            crossing ->
                marks.addAll(
                    List.of(
                        new Mark.Area(crossing, Role.PAPER, 0.8),
                        new Mark.Area(crossing, Role.VISITING),
                        new Mark.Line(crossing, Role.TINT_4, 1.5))));
    return marks;
  }

  private List<Mark> radius(Accent.Radius radius, Coordinate centre) {
    if (Double.isInfinite(radius.to())
        || (radius.outward() && (radius.to() == 0 || !layout.showsFarness()))) {
      return List.of();
    }
    double from =
        Double.isInfinite(radius.from())
            ? radius.to()
                + (viewport.width() + viewport.height())
                    / viewport.scale()
                    * layout.distancePerUnit()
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
   * Where the bound falls short of the border, a thin line runs on to show by how much.
   */
  private List<Mark> bound(Accent.Bound bound, Coordinate from) {
    List<Mark> marks = new ArrayList<>(outline(bound.constraint(), Role.PRUNING, 1.1).toList());
    layout
        .boundEnd(bound.constraint(), bound.upper(), from)
        .ifPresent(
            end -> {
              layout
                  .gapEnd(bound.constraint(), from)
                  .filter(border -> progress == 1)
                  .ifPresent(
                      border -> marks.add(new Mark.Line(growing(end, border), Role.INK, 0.9)));
              marks.add(new Mark.Line(growing(from, end), Role.BOUND, 2.6));
            });
    return marks;
  }

  /** Names the true gap to a border, for comparison with the bound in the caption. */
  List<Mark> gapLabel(Accent accent, Labels labels) {
    Coordinate from = query;
    if (from == null || !(accent instanceof Accent.Bound bound)) {
      return List.of();
    }
    return layout
        .gapEnd(bound.constraint(), from)
        .map(
            border ->
                labels.place(
                    "true gap " + Digits.of(layout.distance(from, border).orElseThrow()),
                    viewport.x(border.x),
                    viewport.y(border.y),
                    6,
                    Role.INK,
                    Type.plain(11)))
        .orElse(List.of());
  }

  private Outline growing(Coordinate from, Coordinate to) {
    return Lines.onPage(layout.way(from, to, progress), viewport);
  }
}
