package org.metriscope.views.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.metriscope.model.Decimals;
import org.metriscope.model.build.Ids;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.space.Distances;
import org.metriscope.model.space.Space;
import org.metriscope.views.figure.Labels;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Ticks;

/**
 * Each object at its distances from two pivots. This is exact for any metric: a shell around either
 * pivot is a strip, and the query's two pruning rings are a square.
 */
public final class PivotSpace implements Layout {
  private final Space<?> space;
  private final int xPivot;
  private final int yPivot;
  private final IntFunction<String> label;
  private final double[] xs;
  private final double[] ys;

  public PivotSpace(Built built, int xPivot, int yPivot, IntFunction<String> label) {
    this.space = built.space();
    this.xPivot = xPivot;
    this.yPivot = yPivot;
    this.label = label;
    int size = space.sizeWithExtras();
    this.xs =
        IntStream.range(0, size).mapToDouble(object -> space.uncounted(xPivot, object)).toArray();
    this.ys =
        IntStream.range(0, size).mapToDouble(object -> space.uncounted(yPivot, object)).toArray();
  }

  /**
   * The objects wanted as axes, made up to two with the structure's topmost pivots, or failing
   * those any objects.
   */
  public static List<Integer> axes(Hierarchy hierarchy, List<Integer> wanted) {
    Element root = hierarchy.root();
    Stream<Integer> pivots =
        Stream.concat(Stream.of(root), root.children().stream().map(Element::body))
            .flatMap(element -> Ids.list(element.pivots()).stream());
    return Stream.of(wanted.stream(), pivots, IntStream.range(0, Math.min(2, root.size())).boxed())
        .flatMap(objects -> objects)
        .distinct()
        .limit(2)
        .toList();
  }

  @Override
  public Space<?> space() {
    return space;
  }

  @Override
  public Coordinate place(int object) {
    return new Coordinate(xs[object], ys[object]);
  }

  @Override
  public Coordinate place(String value) {
    Distances distances = space.uncountedFrom(value);
    return new Coordinate(distances.to(xPivot), distances.to(yPivot));
  }

  /** With room for the axes. */
  @Override
  public Envelope extent() {
    Envelope extent = Layout.super.extent();
    extent.expandToInclude(
        extent.getMinX() - extent.maxExtent() / 10, extent.getMinY() - extent.maxExtent() / 14);
    extent.expandToInclude(extent.getMaxX(), extent.getMaxY() + extent.maxExtent() / 20);
    return extent;
  }

  private boolean isAxis(int pivot) {
    return pivot == xPivot || pivot == yPivot;
  }

  @Override
  public boolean canDraw(Constraint constraint) {
    return isAxis(constraint.pivot())
        && (!(constraint instanceof Closer closer) || isAxis(closer.rival()));
  }

  @Override
  public Geometry shape(Constraint constraint, Viewport viewport, Envelope within) {
    boolean onX = constraint.pivot() == xPivot;
    if (constraint instanceof Closer) {
      return halfPlane(onX ? 1 : -1, onX ? -1 : 1, 0, viewport, within);
    }
    Shell shell = Plane.ringOf(constraint);
    double far = Double.POSITIVE_INFINITY;
    return onX
        ? box(shell.low(), shell.high(), -far, far, viewport, within)
        : box(-far, far, shell.low(), shell.high(), viewport, within);
  }

  static Geometry box(
      double left, double right, double bottom, double top, Viewport viewport, Envelope within) {
    Envelope box =
        new Envelope(viewport.x(left), viewport.x(right), viewport.y(bottom), viewport.y(top));
    box.expandBy(Balls.TOLERANCE);
    return box.intersects(within)
        ? Balls.FACTORY.toGeometry(box.intersection(within))
        : Balls.FACTORY.createPolygon();
  }

  /** The places where a x + b y ≤ c, for a and b of 1 or −1. */
  private static Geometry halfPlane(int a, int b, double c, Viewport viewport, Envelope within) {
    Coordinate centre = viewport.toWorld(within.centre().x, within.centre().y);
    double excess = (a * centre.x + b * centre.y - c) / 2 * viewport.scale() - Balls.TOLERANCE;
    double reach = within.getWidth() + within.getHeight();
    double front = Math.min(reach, -excess);
    if (front <= -reach) {
      return Balls.FACTORY.createPolygon();
    }
    double[][] corners = {
      {front, reach}, {front, -reach}, {-reach, -reach}, {-reach, reach}, {front, reach}
    };
    return Balls.FACTORY.createPolygon(
        Arrays.stream(corners)
            .map(
                corner ->
                    new Coordinate(
                        within.centre().x + a * corner[0] + b * corner[1],
                        within.centre().y - b * corner[0] + a * corner[1]))
            .toArray(Coordinate[]::new));
  }

  @Override
  public Optional<Geometry> ball(
      Coordinate query, double radius, Viewport viewport, Envelope within) {
    return Optional.of(
        box(
            query.x - radius,
            query.x + radius,
            query.y - radius,
            query.y + radius,
            viewport,
            within));
  }

  /** The square's outside says nothing of distances: a far object may lie inside it too. */
  @Override
  public boolean showsFarness() {
    return false;
  }

  @Override
  public Optional<Coordinate> boundEnd(Constraint constraint, boolean upper, Coordinate query) {
    if (upper || !canDraw(constraint)) {
      return Optional.empty();
    }
    if (constraint instanceof Closer) {
      return Optional.of(new Coordinate((query.x + query.y) / 2, (query.x + query.y) / 2));
    }
    Shell shell = Plane.ringOf(constraint);
    DoubleUnaryOperator nearest =
        distance -> Math.max(shell.low(), Math.min(shell.high(), distance));
    return Optional.of(
        shell.pivot() == xPivot
            ? new Coordinate(nearest.applyAsDouble(query.x), query.y)
            : new Coordinate(query.x, nearest.applyAsDouble(query.y)));
  }

  @Override
  public Coordinate bestFit(List<Shell> distances, Coordinate near) {
    Coordinate fit = near.copy();
    distances.stream()
        .filter(this::canDraw)
        .forEach(distance -> fit.setOrdinate(distance.pivot() == xPivot ? 0 : 1, distance.low()));
    return fit;
  }

  /** The triangle inequality confines every object to a diagonal band. */
  @Override
  public List<Mark> mask(Viewport viewport) {
    double apart = xs[yPivot];
    Envelope page = viewport.page(5);
    Geometry band =
        Stream.of(
                halfPlane(1, -1, apart, viewport, page),
                halfPlane(-1, 1, apart, viewport, page),
                halfPlane(-1, -1, -apart, viewport, page))
            .reduce(Balls.FACTORY.toGeometry(page), Overlay::intersect);
    Outline impossible = Overlay.outline(Overlay.subtract(Balls.FACTORY.toGeometry(page), band));
    return List.of(new Mark.Area(impossible, Role.PANEL), new Mark.Line(impossible, Role.FRAME, 1));
  }

  @Override
  public List<Mark> annotations(Viewport viewport, Labels labels) {
    List<Mark> marks =
        new ArrayList<>(labels.note("↑ d(" + label.apply(yPivot) + ",o)", 6, 15, Mark.Align.LEFT));
    marks.addAll(
        labels.note(
            "d(" + label.apply(xPivot) + ",o) →",
            viewport.width() - 6,
            viewport.height() - 24,
            Mark.Align.RIGHT));
    Coordinate low = viewport.toWorld(30, viewport.height() - 24);
    Coordinate high = viewport.toWorld(viewport.width() - 14, 30);
    double step = Ticks.step(70 / viewport.scale(), 1);
    for (double x : Ticks.between(Math.max(0, low.x), high.x, step)) {
      marks.add(
          new Mark.Line(
              Outline.line(viewport.x(x), viewport.height() - 4, viewport.x(x), viewport.height()),
              Role.MUTED,
              1));
      marks.addAll(
          labels.note(
              Decimals.significant(x, 8), viewport.x(x), viewport.height() - 8, Mark.Align.CENTRE));
    }
    for (double y : Ticks.between(Math.max(0, low.y), high.y, step)) {
      marks.add(new Mark.Line(Outline.line(0, viewport.y(y), 4, viewport.y(y)), Role.MUTED, 1));
      marks.addAll(labels.note(Decimals.significant(y, 8), 7, viewport.y(y) + 4, Mark.Align.LEFT));
    }
    return marks;
  }
}
