package org.metriscope.model.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The clustered data of the papers. Each point depends only on those before it, so a longer run
 * extends a shorter one.
 */
record PaperData(int dimension, Random random) {
  private static final int WALKS = 50;
  private static final double STEP = 0.15;
  private static final int GAUSSIANS = 10;

  /** The papers print a variance of 0.1, but their counts of neighbours fit this deviation. */
  private static final double DEVIATION = 0.1;

  private static final int UNEVEN_CLUSTERS = 100;
  private static final double NOISE = 0.2;

  /** How far a point lies from its seed at most, as a share of the cube's L1 diameter. */
  private static final double REACH = 0.01;

  private double[] uniform() {
    return random.doubles(dimension).toArray();
  }

  private List<double[]> seeds(int count) {
    return Stream.generate(this::uniform).limit(count).toList();
  }

  private static double[] moved(double[] from, DoubleSupplier step) {
    return Arrays.stream(from).map(x -> x + step.getAsDouble()).toArray();
  }

  IntFunction<double[]> walks() {
    List<double[]> made = new ArrayList<>();
    return i -> {
      made.add(
          i < WALKS
              ? uniform()
              : moved(
                  made.get(i % WALKS + WALKS * random.nextInt(i / WALKS)),
                  () -> STEP * (2 * random.nextDouble() - 1)));
      return made.get(i);
    };
  }

  IntFunction<double[]> gaussian() {
    List<double[]> centres = seeds(GAUSSIANS);
    return i ->
        moved(centres.get(random.nextInt(GAUSSIANS)), () -> DEVIATION * random.nextGaussian());
  }

  /**
   * The paper shows its spread of sizes and distances only as a picture. Here both fall off
   * linearly.
   */
  IntFunction<double[]> uneven() {
    List<double[]> centres = seeds(UNEVEN_CLUSTERS);
    return i -> {
      if (random.nextDouble() < NOISE) {
        return uniform();
      }
      double[] centre = centres.get((int) (UNEVEN_CLUSTERS * fallingOff()));
      double[] direction = moved(new double[dimension], () -> random.nextDouble() - 0.5);
      double scale =
          REACH * dimension * fallingOff() / Arrays.stream(direction).map(Math::abs).sum();
      return IntStream.range(0, dimension)
          .mapToDouble(axis -> Math.max(0, Math.min(1, centre[axis] + scale * direction[axis])))
          .toArray();
    };
  }

  private double fallingOff() {
    return Math.min(random.nextDouble(), random.nextDouble());
  }
}
