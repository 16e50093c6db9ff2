package org.metriscope.model.data;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.metriscope.model.Choice;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.Seeds;
import org.metriscope.model.space.Minkowski;

/** Points in about the unit cube, made from a seed: the same ones on every machine. */
public record Generated(Shape shape, int size, int dimension, long seed) implements Source {
  /** How the points are spread. */
  public enum Shape implements Choice {
    UNIFORM("Uniform"),
    /** Gaussian clusters. */
    CLUSTERS("Clusters"),
    /** A lattice, full of tied distances. */
    GRID("Grid"),
    /** A thin ring or sphere. From its centre all points look alike, and nothing can be pruned. */
    RING("Ring"),
    /** Points on one straight line, whose intrinsic dimension is 1. */
    LINE("Line"),
    /**
     * Fifty clusters in which each point is a small step from an earlier one (Bozkaya and Özsoyoğlu
     * 1999, 5.1).
     */
    WALKS("Random walks"),
    /** Ten wide Gaussian clusters (Ciaccia, Patella and Zezula 1997, 5). */
    GAUSSIAN("Ten Gaussians"),
    /** A hundred tight clusters of uneven size, and a fifth noise (Digout 2004, 4.4). */
    UNEVEN("Uneven clusters");

    private final String title;

    Shape(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  private static final int CLUSTERS = 5;
  private static final double CLUSTER_SPREAD = 0.055;
  private static final double RING_RADIUS = 0.45;
  private static final double RING_SPREAD = 0.012;
  private static final long MOST_COORDINATES = 32_000_000;

  public Generated {
    if (size < 0 || size > Dataset.MOST_OBJECTS) {
      throw new InputException(
          "The number of points must be from 0 to "
              + Decimals.count(Dataset.MOST_OBJECTS)
              + ", not "
              + Decimals.count(size)
              + ".");
    }
    if (dimension < 1 || dimension > Vectors.MOST_DIMENSIONS) {
      throw new InputException(
          "The dimension must be from 1 to "
              + Decimals.count(Vectors.MOST_DIMENSIONS)
              + ", not "
              + dimension
              + ".");
    }
    if ((long) size * dimension > MOST_COORDINATES) {
      throw new InputException(
          "Points times dimension must be at most " + Decimals.count(MOST_COORDINATES) + ".");
    }
  }

  @Override
  public String name() {
    return shape.title();
  }

  @Override
  public Dataset<double[]> load() {
    Random random = Seeds.random(seed);
    IntFunction<double[]> point =
        switch (shape) {
          case UNIFORM -> i -> vector(axis -> random.nextDouble());
          case CLUSTERS -> clusters(random);
          case WALKS -> new PaperData(dimension, random).walks();
          case GAUSSIAN -> new PaperData(dimension, random).gaussian();
          case UNEVEN -> new PaperData(dimension, random).uneven();
          case GRID -> grid();
          case RING -> i -> onRing(random);
          case LINE -> i -> onLine(random.nextDouble());
        };
    return Dataset.of(
        name(), Vectors.ofDimension(dimension), IntStream.range(0, size).mapToObj(point).toList());
  }

  private double[] vector(IntToDoubleFunction coordinate) {
    double[] vector = new double[dimension];
    Arrays.setAll(vector, coordinate);
    return vector;
  }

  private IntFunction<double[]> clusters(Random random) {
    List<double[]> centres =
        IntStream.range(0, CLUSTERS)
            .mapToObj(i -> vector(axis -> 0.1 + 0.8 * random.nextDouble()))
            .toList();
    return i ->
        vector(axis -> centres.get(i % CLUSTERS)[axis] + CLUSTER_SPREAD * random.nextGaussian());
  }

  /** The spacing is a power of two, so that distances that should tie do tie exactly. */
  private IntFunction<double[]> grid() {
    int side =
        IntStream.iterate(2, n -> n + 1)
            .filter(n -> StrictMath.pow(n, dimension) >= size)
            .findFirst()
            .orElseThrow();
    double spacing = 1.0 / Integer.highestOneBit(2 * (side - 1) - 1);
    return i -> vector(axis -> Math.floor(i / StrictMath.pow(side, axis)) % side * spacing);
  }

  private double[] onRing(Random random) {
    double[] direction = vector(axis -> random.nextGaussian());
    double scale =
        (RING_RADIUS + RING_SPREAD * random.nextGaussian())
            / Minkowski.L2.distance(direction, new double[dimension]);
    return vector(axis -> 0.5 + scale * direction[axis]);
  }

  private double[] onLine(double along) {
    return vector(axis -> axis == 0 ? along : 0.25 + along / 2);
  }
}
