package org.metriscope.model.space;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.Seeds;

/**
 * All the distances among some objects of a space: among all of them if they are few, and else a
 * seeded sample. From these come the test of the metric axioms and the distribution of distances.
 */
public final class Survey {
  /**
   * Distances that break an axiom. The objects are those that the axiom speaks of, in its order.
   */
  public record Violation(Axiom axiom, List<Integer> objects, long count) {}

  /**
   * What a metric must obey (Hjaltason and Samet 2003, 4). Distinct objects may be at distance 0.
   */
  public enum Axiom {
    /** d(a,a) = 0. */
    IDENTITY,
    /** d(a,b) = d(b,a). */
    SYMMETRY,
    /** d(a,c) ≤ d(a,b) + d(b,c). */
    TRIANGLE
  }

  /** A difference this small is rounding, which every bound allows for. */
  private static final double TOLERANCE = 1e-12;

  private final int[] objects;
  private final double[][] distances;
  private final boolean isComplete;
  private final double[] pairs;
  private final List<Violation> violations;

  public Survey(Space<?> space, int mostObjects) {
    objects =
        Arrays.stream(
                Seeds.sample(
                    IntStream.range(0, space.size()).toArray(), mostObjects, Seeds.random(1)))
            .sorted()
            .toArray();
    isComplete = objects.length == space.size();
    distances =
        Arrays.stream(objects)
            .mapToObj(a -> Arrays.stream(objects).mapToDouble(b -> space.uncounted(a, b)).toArray())
            .toArray(double[][]::new);
    pairs =
        IntStream.range(0, objects.length)
            .boxed()
            .flatMapToDouble(a -> Arrays.stream(distances[a], 0, a))
            .sorted()
            .toArray();
    violations = Stream.of(identity(), symmetry(), triangle()).flatMap(Optional::stream).toList();
  }

  private Optional<Violation> identity() {
    int[] broken = IntStream.range(0, objects.length).filter(a -> distances[a][a] != 0).toArray();
    return broken.length == 0
        ? Optional.empty()
        : Optional.of(new Violation(Axiom.IDENTITY, List.of(objects[broken[0]]), broken.length));
  }

  private Optional<Violation> symmetry() {
    List<List<Integer>> broken =
        IntStream.range(0, objects.length)
            .boxed()
            .flatMap(
                a ->
                    IntStream.range(a + 1, objects.length)
                        .filter(
                            b ->
                                Math.abs(distances[a][b] - distances[b][a])
                                    > TOLERANCE * distances[a][b])
                        .mapToObj(b -> List.of(objects[a], objects[b])))
            .toList();
    return broken.stream()
        .findFirst()
        .map(pair -> new Violation(Axiom.SYMMETRY, pair, broken.size()));
  }

  /** Names the triple whose detour saves the most. */
  private Optional<Violation> triangle() {
    List<Integer> worst = List.of();
    double largestSaving = 0;
    long count = 0;
    for (int a = 0; a < objects.length; a++) {
      for (int b = 0; b < objects.length; b++) {
        for (int c = a + 1; c < objects.length; c++) {
          double saving = distances[a][c] * (1 - TOLERANCE) - distances[a][b] - distances[b][c];
          count += saving > 0 ? 1 : 0;
          if (saving > largestSaving) {
            largestSaving = saving;
            worst = List.of(objects[a], objects[b], objects[c]);
          }
        }
      }
    }
    return count == 0 ? Optional.empty() : Optional.of(new Violation(Axiom.TRIANGLE, worst, count));
  }

  public List<Violation> violations() {
    return violations;
  }

  /** Whether every object was looked at. */
  public boolean isComplete() {
    return isComplete;
  }

  public int objects() {
    return objects.length;
  }

  /** The distance of each pair, ascending. */
  public DoubleStream distances() {
    return Arrays.stream(pairs);
  }

  public double mean() {
    return distances().average().orElse(0);
  }

  /**
   * μ²/2σ²: high when all distances are alike, and pruning is then hard. Infinite or NaN if they do
   * not vary.
   */
  public double intrinsicDimensionality() {
    double mean = mean();
    return 0.5
        / distances()
            .map(distance -> (distance / mean - 1) * (distance / mean - 1))
            .average()
            .orElse(Double.NaN);
  }
}
