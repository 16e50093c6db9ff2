package org.metriscope.views.geometry;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.hierarchy.Tether;
import org.metriscope.model.space.Minkowski;

/** Points of one or two dimensions under an Lp metric, where every shape is exact. */
public final class Plane implements Layout {
  private final Vectors domain;
  private final List<double[]> points;
  private final Minkowski metric;

  private Plane(Vectors domain, List<double[]> points, Minkowski metric) {
    this.domain = domain;
    this.points = points;
    this.metric = metric;
  }

  /** The plane that the data lies in, if it does lie in one. */
  public static Optional<Plane> of(Dataset<?> data, String metric) {
    return data.domain() instanceof Vectors vectors
            && vectors.dimension() <= 2
            && vectors.metric(metric) instanceof Minkowski norm
        ? Optional.of(
            new Plane(vectors, data.values().stream().map(double[].class::cast).toList(), norm))
        : Optional.empty();
  }

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public Coordinate place(int object) {
    return coordinate(points.get(object));
  }

  @Override
  public Coordinate place(String value) {
    return coordinate(domain.parse(value));
  }

  private static Coordinate coordinate(double[] point) {
    return new Coordinate(point[0], point.length > 1 ? point[1] : 0);
  }

  @Override
  public Optional<Geometry> shape(Constraint constraint, Viewport viewport, Envelope within) {
    Coordinate pivot = viewport.toScreen(place(constraint.pivot()));
    return ringOf(constraint)
        .map(
            shell ->
                Balls.shell(
                    metric,
                    pivot,
                    shell.low() * viewport.scale(),
                    shell.high() * viewport.scale(),
                    within));
  }

  static Optional<Shell> ringOf(Constraint constraint) {
    if (constraint instanceof Tether tether) {
      return Optional.of(tether.ring());
    }
    return constraint instanceof Shell shell ? Optional.of(shell) : Optional.empty();
  }

  @Override
  public Optional<Geometry> ball(
      Coordinate query, double radius, Viewport viewport, Envelope within) {
    return Optional.of(
        Balls.shell(metric, viewport.toScreen(query), 0, radius * viewport.scale(), within));
  }

  @Override
  public OptionalDouble radiusThrough(Coordinate query, Coordinate place) {
    return OptionalDouble.of(distance(query, place));
  }

  /**
   * Distances add up along a straight line in any norm, so a shell's bounds lie on the line through
   * its pivot.
   */
  @Override
  public Optional<Coordinate> boundEnd(Constraint constraint, boolean upper, Coordinate query) {
    Coordinate pivot = place(constraint.pivot());
    double distance = distance(pivot, query);
    return ringOf(constraint)
        .map(
            shell -> {
              double reach =
                  upper ? -shell.high() : Math.max(shell.low(), Math.min(shell.high(), distance));
              return distance == 0
                  ? new Coordinate(pivot.x + reach, pivot.y)
                  : Balls.between(pivot, query, reach / distance);
            });
  }

  @Override
  public boolean contains(Constraint constraint, Coordinate place) {
    return constraint.admits(pivot -> distance(place(pivot), place));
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

  private double distance(Coordinate a, Coordinate b) {
    return Balls.length(metric, a.x - b.x, a.y - b.y);
  }
}
