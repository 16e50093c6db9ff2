package org.metriscope.views.geometry;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.hierarchy.Tether;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.space.Minkowski;
import org.metriscope.model.space.Space;

/** Points of one or two dimensions under an Lp metric, where every shape is exact. */
public final class Plane implements Layout {
  private static final int FITTING_ROUNDS = 60;

  private final Vectors domain;
  private final Space<?> space;
  private final int size;
  private final Minkowski metric;

  private Plane(Vectors domain, Space<?> space, int size, Minkowski metric) {
    this.domain = domain;
    this.space = space;
    this.size = size;
    this.metric = metric;
  }

  /** The plane that a structure's objects and made-up pivots lie in, if they do lie in one. */
  public static Optional<Layout> of(Dataset<?> data, String metric, Built built) {
    return data.domain() instanceof Vectors vectors
            && vectors.dimension() <= 2
            && vectors.metric(metric) instanceof Minkowski norm
        ? Optional.of(
            new Plane(vectors, built.space(), data.size() + built.landmarks().size(), norm))
        : Optional.empty();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Coordinate place(int object) {
    return coordinate((double[]) space.object(object));
  }

  @Override
  public Coordinate place(String value) {
    return coordinate(domain.parse(value));
  }

  private static Coordinate coordinate(double[] point) {
    return new Coordinate(point[0], point.length > 1 ? point[1] : 0);
  }

  /** Made-up pivots lie far out on purpose, so they are left out. */
  @Override
  public Envelope extent() {
    Envelope extent = new Envelope();
    for (int object = 0; object < space.size(); object++) {
      extent.expandToInclude(place(object));
    }
    return extent;
  }

  @Override
  public boolean canDraw(Constraint constraint) {
    return true;
  }

  @Override
  public Geometry shape(Constraint constraint, Viewport viewport, Envelope within) {
    Coordinate pivot = viewport.toScreen(place(constraint.pivot()));
    if (constraint instanceof Closer closer) {
      return new Bisector(metric, closer, pivot, viewport.toScreen(place(closer.rival())))
          .side(within);
    }
    Shell shell = ringOf(constraint);
    return Balls.shell(
        metric, pivot, shell.low() * viewport.scale(), shell.high() * viewport.scale(), within);
  }

  /** Any constraint but a Closer, as a shell. */
  static Shell ringOf(Constraint constraint) {
    return constraint instanceof Tether tether ? tether.ring() : (Shell) constraint;
  }

  @Override
  public Optional<Geometry> ball(
      Coordinate query, double radius, Viewport viewport, Envelope within) {
    return Optional.of(
        Balls.shell(metric, viewport.toScreen(query), 0, radius * viewport.scale(), within));
  }

  /**
   * Distances add up along a straight line in any norm, so a shell's bounds lie on the line through
   * its pivot.
   */
  @Override
  public Optional<Coordinate> boundEnd(Constraint constraint, boolean upper, Coordinate query) {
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
            ? new Coordinate(pivot.x + reach, pivot.y)
            : Balls.between(pivot, query, reach / distance));
  }

  @Override
  public Optional<Coordinate> gapEnd(Constraint constraint, Coordinate query) {
    return constraint instanceof Closer closer
            && closer.lowerBound(pivot -> between(place(pivot), query)) > 0
        ? Optional.of(
            new Bisector(metric, closer, place(closer.pivot()), place(closer.rival()))
                .nearestTo(query))
        : Optional.empty();
  }

  /**
   * A compass search: step wherever the misfit is least, and halve the step when that is nowhere.
   */
  @Override
  public Coordinate bestFit(List<Shell> distances, Coordinate near) {
    ToDoubleFunction<Coordinate> misfit =
        at ->
            distances.stream()
                .mapToDouble(
                    wanted -> Math.pow(between(place(wanted.pivot()), at) - wanted.low(), 2))
                .sum();
    Coordinate best = near;
    double step = Math.sqrt(misfit.applyAsDouble(near)) / 2;
    for (int round = 0; round < FITTING_ROUNDS; round++) {
      Coordinate from = best;
      for (int[] way : Balls.COMPASS) {
        Coordinate tried = new Coordinate(from.x + step * way[0], from.y + step * way[1]);
        best = misfit.applyAsDouble(tried) < misfit.applyAsDouble(best) ? tried : best;
      }
      step /= best.equals(from) ? 2 : 1;
    }
    return best;
  }

  @Override
  public OptionalDouble distance(Coordinate from, Coordinate to) {
    return OptionalDouble.of(between(from, to));
  }

  /** Rounded to a little finer than a pixel, so that the numbers stay short. */
  @Override
  public Optional<String> valueAt(Coordinate place, Viewport viewport) {
    int decimals = (int) Math.ceil(Math.log10(viewport.scale()));
    return Optional.of(
        domain.format(
            DoubleStream.of(place.x, place.y)
                .limit(domain.dimension())
                .map(
                    value ->
                        BigDecimal.valueOf(value)
                            .setScale(decimals, RoundingMode.HALF_EVEN)
                            .doubleValue())
                .toArray()));
  }

  private double between(Coordinate a, Coordinate b) {
    return Balls.length(metric, a.x - b.x, a.y - b.y);
  }
}
