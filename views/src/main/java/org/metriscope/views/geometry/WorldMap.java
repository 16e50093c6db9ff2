package org.metriscope.views.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.metriscope.model.Decimals;
import org.metriscope.model.data.Places;
import org.metriscope.model.hierarchy.Box;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.numerics.Eigen;
import org.metriscope.model.space.Angles;
import org.metriscope.model.space.Space;
import org.metriscope.views.figure.Labels;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Ticks;

/**
 * Places on a map whose x is longitude and y latitude. Balls take their true projected shape, and
 * lines follow great circles. The map is cut along the meridian that is farthest from any place.
 */
public final class WorldMap implements Layout {
  private static final double KILOMETRES_PER_DEGREE = Math.toRadians(Places.RADIUS);
  private static final int PIECES_OF_A_LINE = 48;
  private static final double[] GRATICULE_STEPS = {1, 2, 5, 10, 15, 30, 45};

  private final Space<?> space;
  private final double middle;
  private final List<Coordinate> places;

  public WorldMap(Space<?> space) {
    this.space = space;
    List<Coordinate> plain =
        IntStream.range(0, space.sizeWithExtras())
            .mapToObj(object -> Sphere.place((double[]) space.object(object), 0))
            .toList();
    this.middle =
        middleOf(
            plain.subList(0, space.size()).stream()
                .mapToDouble(place -> place.x)
                .sorted()
                .toArray());
    this.places = plain.stream().map(this::onMap).toList();
  }

  /**
   * The usual map, unless a wider gap between places lies somewhere other than at the date line.
   */
  private static double middleOf(double[] longitudes) {
    int widest =
        IntStream.range(1, longitudes.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> longitudes[i] - longitudes[i - 1]))
            .orElse(0);
    boolean isWider =
        widest > 0
            && longitudes[widest] - longitudes[widest - 1]
                > Math.max(90, 360 + longitudes[0] - longitudes[longitudes.length - 1]);
    return isWider
        ? Math.IEEEremainder(
            Math.rint((longitudes[widest] + longitudes[widest - 1]) / 2) + 180, 360)
        : 0;
  }

  private Coordinate onMap(Coordinate place) {
    return new Coordinate(middle + Math.IEEEremainder(place.x - middle, 360), place.y);
  }

  @Override
  public Space<?> space() {
    return space;
  }

  @Override
  public Coordinate place(int object) {
    return places.get(object);
  }

  @Override
  public Coordinate place(String value) {
    return Sphere.place((double[]) space.read(value), middle);
  }

  @Override
  public boolean canDraw(Constraint constraint) {
    return !(constraint instanceof Box);
  }

  @Override
  public double distancePerUnit() {
    return KILOMETRES_PER_DEGREE;
  }

  /** The places nearer to one pivot than to another are a hemisphere. */
  @Override
  public Geometry shape(Constraint constraint, Viewport viewport, Envelope within) {
    if (constraint instanceof Closer closer) {
      double[] pole = ((double[]) space.object(closer.pivot())).clone();
      Eigen.addTo(pole, -1, (double[]) space.object(closer.rival()));
      boolean coincide = Eigen.dot(pole, pole) == 0;
      return coincide && !closer.takesTies()
          ? Balls.FACTORY.createPolygon()
          : band(
              Sphere.place(pole, middle),
              0,
              KILOMETRES_PER_DEGREE * (coincide ? 180 : 90),
              viewport,
              within);
    }
    Shell shell = Plane.ringOf(constraint);
    return band(place(shell.pivot()), shell.low(), shell.high(), viewport, within);
  }

  private Geometry band(
      Coordinate centre, double low, double high, Viewport viewport, Envelope within) {
    double margin = 2 * Balls.TOLERANCE / viewport.scale();
    Geometry outer = Sphere.cap(centre, high / KILOMETRES_PER_DEGREE + margin, viewport, within);
    return low / KILOMETRES_PER_DEGREE <= 2 * margin
        ? outer
        : Overlay.subtract(
            outer, Sphere.cap(centre, low / KILOMETRES_PER_DEGREE - margin, viewport, within));
  }

  @Override
  public Optional<Geometry> ball(
      Coordinate query, double radius, Viewport viewport, Envelope within) {
    return Optional.of(band(query, 0, radius, viewport, within));
  }

  @Override
  public Optional<Coordinate> boundEnd(Constraint constraint, boolean upper, Coordinate query) {
    if (upper || constraint instanceof Closer || !canDraw(constraint)) {
      return Optional.empty();
    }
    Shell shell = Plane.ringOf(constraint);
    double reach =
        Math.max(
            shell.low(),
            Math.min(shell.high(), distance(place(shell.pivot()), query).orElseThrow()));
    return Optional.of(
        Sphere.place(
            Sphere.toward(
                Sphere.direction(place(shell.pivot())),
                Sphere.direction(query),
                reach / Places.RADIUS),
            middle));
  }

  @Override
  public OptionalDouble distance(Coordinate from, Coordinate to) {
    return OptionalDouble.of(
        Places.RADIUS * Angles.between(Sphere.direction(from), Sphere.direction(to)));
  }

  /** The way is broken where it crosses the seam. */
  @Override
  public List<List<Coordinate>> way(Coordinate from, Coordinate to, double share) {
    double[] start = Sphere.direction(from);
    double[] end = Sphere.direction(to);
    double angle = share * Angles.between(start, end);
    int pieces = 1 + (int) (PIECES_OF_A_LINE * Math.sqrt(angle));
    List<List<Coordinate>> runs = new ArrayList<>();
    Coordinate last = new Coordinate(Double.POSITIVE_INFINITY, 0);
    for (int i = 0; i <= pieces; i++) {
      Coordinate next = Sphere.place(Sphere.toward(start, end, angle * i / pieces), middle);
      if (Math.abs(next.x - last.x) > 180) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(next);
      last = next;
    }
    return runs;
  }

  @Override
  public Optional<String> valueAt(Coordinate place, Viewport viewport) {
    return Optional.of(
        Decimals.exact(Plane.rounded(Math.max(-90, Math.min(90, place.y)), viewport.scale()))
            + ","
            + Decimals.exact(Plane.rounded(Math.IEEEremainder(place.x, 360), viewport.scale())));
  }

  @Override
  public Envelope world(Viewport viewport) {
    return new Envelope(
        viewport.x(middle - 180), viewport.x(middle + 180), viewport.y(-90), viewport.y(90));
  }

  private static double step(Viewport viewport) {
    double least = 55 / viewport.scale();
    return least < 0.5
        ? Ticks.step(least, 1)
        : Arrays.stream(GRATICULE_STEPS).filter(step -> step >= least).findFirst().orElse(90);
  }

  private double[] meridians(Viewport viewport) {
    return Ticks.between(
        Math.max(middle - 180, viewport.toWorld(0, 0).x),
        Math.min(middle + 180, viewport.toWorld(viewport.width(), 0).x),
        step(viewport));
  }

  private double[] parallels(Viewport viewport) {
    return Ticks.between(
        Math.max(-90, viewport.toWorld(0, viewport.height()).y),
        Math.min(90, viewport.toWorld(0, 0).y),
        step(viewport));
  }

  @Override
  public List<Mark> mask(Viewport viewport) {
    Envelope seen = world(viewport).intersection(viewport.page(5));
    Outline beyond =
        Overlay.outline(
            Overlay.subtract(Balls.FACTORY.toGeometry(viewport.page(5)), Balls.box(seen)));
    List<double[]> lines =
        Stream.concat(
                Arrays.stream(meridians(viewport))
                    .mapToObj(
                        x ->
                            new double[] {
                              viewport.x(x), seen.getMinY(), viewport.x(x), seen.getMaxY()
                            }),
                Arrays.stream(parallels(viewport))
                    .mapToObj(
                        y ->
                            new double[] {
                              seen.getMinX(), viewport.y(y), seen.getMaxX(), viewport.y(y)
                            }))
            .toList();
    return List.of(
        new Mark.Line(new Outline(seen.isNull() ? List.of() : lines, false), Role.FRAME, 0.6),
        new Mark.Area(beyond, Role.PANEL),
        new Mark.Line(beyond, Role.FRAME, 1));
  }

  @Override
  public List<Mark> annotations(Viewport viewport, Labels labels) {
    List<Mark> marks = new ArrayList<>();
    for (double x : meridians(viewport)) {
      if (viewport.x(x) > 50 && viewport.x(x) < viewport.width() - 20) {
        marks.addAll(
            labels.note(
                degrees(Math.IEEEremainder(x, 360), "E", "W"),
                viewport.x(x),
                13,
                Mark.Align.CENTRE));
      }
    }
    for (double y : parallels(viewport)) {
      marks.addAll(labels.note(degrees(y, "N", "S"), 4, viewport.y(y) + 4, Mark.Align.LEFT));
    }
    return marks;
  }

  private static String degrees(double value, String positive, String negative) {
    return Decimals.significant(Math.abs(value), 9)
        + "°"
        + (value == 0 || Math.abs(value) == 180 ? "" : value > 0 ? positive : negative);
  }
}
