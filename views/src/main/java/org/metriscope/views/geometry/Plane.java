package org.metriscope.views.geometry;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.metriscope.model.data.Domain;
import org.metriscope.model.data.Scaling;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.hierarchy.Box;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.hierarchy.Tether;
import org.metriscope.model.space.Minkowski;
import org.metriscope.model.space.Space;
import org.metriscope.model.space.WeightedMinkowski;

/**
 * Points of one or two dimensions under an Lp metric, where every shape is exact. Scaled data is
 * drawn scaled.
 */
public final class Plane implements Layout {
  private final Vectors domain;
  private final Space<?> space;
  private final Minkowski metric;

  /**
   * Under weights, shapes are made in a plane stretched by these, where the metric is plain, and
   * then squeezed back.
   */
  private final double stretchX;

  private final double stretchY;

  private Plane(
      Vectors domain, Space<?> space, Minkowski metric, double stretchX, double stretchY) {
    this.domain = domain;
    this.space = space;
    this.metric = metric;
    this.stretchX = stretchX;
    this.stretchY = stretchY;
  }

  /** The plane that a space's objects lie in, if they do lie in one. */
  public static Optional<Layout> of(Domain<?> domain, Space<?> space) {
    if (!(domain instanceof Vectors vectors) || vectors.dimension() > 2) {
      return Optional.empty();
    }
    if (space.metric() instanceof WeightedMinkowski weighted) {
      return Optional.of(
          new Plane(
              vectors,
              space,
              weighted.plain(),
              weighted.stretch(0),
              weighted.stretch(vectors.dimension() - 1)));
    }
    return space.metric() instanceof Minkowski plain
        ? Optional.of(new Plane(vectors, space, plain, 1, 1))
        : Optional.empty();
  }

  @Override
  public Space<?> space() {
    return space;
  }

  @Override
  public Coordinate place(int object) {
    return coordinate((double[]) space.object(object));
  }

  @Override
  public Coordinate place(String value) {
    return coordinate((double[]) space.read(value));
  }

  private static Coordinate coordinate(double[] point) {
    return new Coordinate(point[0], point.length > 1 ? point[1] : 0);
  }

  @Override
  public boolean canDraw(Constraint constraint) {
    return !(constraint instanceof Box box) || box.isInOwnCoordinates();
  }

  /** The smaller stretch, so that working in the stretched plane never loses accuracy. */
  @Override
  public double distancePerUnit() {
    return Math.min(stretchX, stretchY);
  }

  private Coordinate stretched(Coordinate place) {
    return new Coordinate(
        place.x * (stretchX / distancePerUnit()), place.y * (stretchY / distancePerUnit()));
  }

  private Envelope stretched(Envelope box) {
    return new Envelope(
        stretched(new Coordinate(box.getMinX(), box.getMinY())),
        stretched(new Coordinate(box.getMaxX(), box.getMaxY())));
  }

  private AffineTransformation squeezing() {
    return AffineTransformation.scaleInstance(
        distancePerUnit() / stretchX, distancePerUnit() / stretchY);
  }

  @Override
  public Geometry shape(Constraint constraint, Viewport viewport, Envelope within) {
    if (constraint instanceof Box box) {
      boolean isLine = box.dimension() == 1;
      return PivotSpace.box(
          box.low(0),
          box.high(0),
          isLine ? Double.NEGATIVE_INFINITY : box.low(1),
          isLine ? Double.POSITIVE_INFINITY : box.high(1),
          viewport,
          within);
    }
    if (constraint instanceof Closer closer) {
      return squeezing()
          .transform(
              new Bisector(
                      metric,
                      closer,
                      stretched(viewport.toScreen(place(closer.pivot()))),
                      stretched(viewport.toScreen(place(closer.rival()))))
                  .side(stretched(within)));
    }
    Shell shell = ringOf(constraint);
    return shell(place(shell.pivot()), shell.low(), shell.high(), viewport, within);
  }

  private Geometry shell(
      Coordinate centre, double low, double high, Viewport viewport, Envelope within) {
    double pixels = viewport.scale() / distancePerUnit();
    return squeezing()
        .transform(
            Balls.shell(
                metric,
                stretched(viewport.toScreen(centre)),
                low * pixels,
                high * pixels,
                stretched(within)));
  }

  /** A constraint about one pivot, as a shell. */
  static Shell ringOf(Constraint constraint) {
    return constraint instanceof Tether tether ? tether.ring() : (Shell) constraint;
  }

  @Override
  public Optional<Geometry> ball(
      Coordinate query, double radius, Viewport viewport, Envelope within) {
    return Optional.of(shell(query, 0, radius, viewport, within));
  }

  /**
   * Distances add up along a straight line in any norm, so a shell's bounds lie on the line through
   * its pivot.
   */
  @Override
  public Optional<Coordinate> boundEnd(Constraint constraint, boolean upper, Coordinate query) {
    if (constraint instanceof Box box) {
      return Optional.of(box)
          .filter(this::canDraw)
          .map(own -> coordinate(own.extreme(new double[] {query.x, query.y}, upper)));
    }
    if (constraint instanceof Closer) {
      double bound = constraint.lowerBound(pivot -> between(place(pivot), query));
      return gapEnd(constraint, query)
          .map(end -> Balls.between(query, end, bound / between(query, end)));
    }
    Coordinate pivot = place(constraint.pivot());
    double distance = between(pivot, query);
    Shell shell = ringOf(constraint);
    double reach = upper ? -shell.high() : Math.max(shell.low(), Math.min(shell.high(), distance));
    return Optional.of(
        distance == 0
            ? new Coordinate(pivot.x + reach / stretchX, pivot.y)
            : Balls.between(pivot, query, reach / distance));
  }

  @Override
  public Optional<Coordinate> gapEnd(Constraint constraint, Coordinate query) {
    return constraint instanceof Closer closer
            && closer.lowerBound(pivot -> between(place(pivot), query)) > 0
        ? Optional.of(
            squeezing()
                .transform(
                    new Bisector(
                            metric,
                            closer,
                            stretched(place(closer.pivot())),
                            stretched(place(closer.rival())))
                        .nearestTo(stretched(query)),
                    new Coordinate()))
        : Optional.empty();
  }

  @Override
  public OptionalDouble distance(Coordinate from, Coordinate to) {
    return OptionalDouble.of(between(from, to));
  }

  @Override
  public Optional<String> valueAt(Coordinate place, Viewport viewport) {
    Scaling scaling = domain.scaling();
    return Optional.of(
        domain.format(
            IntStream.range(0, domain.dimension())
                .mapToDouble(
                    axis ->
                        rounded(
                            scaling.unscaled(axis, place.getOrdinate(axis)),
                            viewport.scale() / Math.max(1e-290, scaling.spread(axis))))
                .toArray()));
  }

  /** Rounded to a little finer than a pixel, so that the numbers stay short. */
  static double rounded(double value, double pixelsPerUnit) {
    return BigDecimal.valueOf(value)
        .setScale((int) Math.ceil(Math.log10(pixelsPerUnit)), RoundingMode.HALF_EVEN)
        .doubleValue();
  }

  private double between(Coordinate a, Coordinate b) {
    return Balls.length(metric, (a.x - b.x) * stretchX, (a.y - b.y) * stretchY);
  }
}
