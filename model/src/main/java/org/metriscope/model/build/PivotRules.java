package org.metriscope.model.build;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.metriscope.model.Seeds;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.numerics.PrincipalAxes;

/** The algorithms behind each {@link Selection}. */
public final class PivotRules {
  /** Picks one more pivot, given those chosen so far. */
  @FunctionalInterface
  interface Rule {
    int next(int[] chosen);
  }

  private static final int MOST_CANDIDATES = 10;
  private static final int MOST_WITNESSES = 32;
  private static final int MOST_VECTORS_FOR_AXES = 500;

  /**
   * A made-up pivot lies this many times as far out as the outermost object, so its rings are
   * nearly straight.
   */
  private static final double LANDMARK_REACH = 3;

  private final Construction construction;
  private final Random random;

  public PivotRules(Construction construction) {
    this.construction = construction;
    this.random = construction.random();
  }

  static int[] left(int[] objects, int[] chosen) {
    return chosen.length == 0 ? objects : Ids.without(objects, chosen);
  }

  int any(int[] objects) {
    return objects[random.nextInt(objects.length)];
  }

  int farthest(int[] left, int[] chosen) {
    int from = chosen.length == 0 ? any(left) : chosen[chosen.length - 1];
    return left[Ids.placeOfLargest(construction.distances(from, left))];
  }

  public int widestSpread(int[] left) {
    return widestSpread(candidates(left), witnesses(left));
  }

  /** The candidate whose distances to the witnesses vary most. */
  public int widestSpread(int[] candidates, int[] witnesses) {
    return Ids.best(
        candidates,
        candidate ->
            variance(
                construction.distances(candidate, witnesses), Ids.placeOf(witnesses, candidate)));
  }

  /** Both samples grow with the root of n, so that small nodes stay cheap. */
  private int[] candidates(int[] objects) {
    return Seeds.sample(
        objects, Math.min(MOST_CANDIDATES, (int) Math.ceil(Math.sqrt(objects.length))), random);
  }

  private int[] witnesses(int[] objects) {
    return Seeds.sample(
        objects, Math.min(MOST_WITNESSES, 2 * (int) Math.ceil(Math.sqrt(objects.length))), random);
  }

  /** Leaves out the value at one place, a candidate's distance to itself, unless that is -1. */
  private static double variance(double[] values, int own) {
    int count = Math.max(1, own < 0 ? values.length : values.length - 1);
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    double mean = sum / count;
    double squares = 0;
    for (int place = 0; place < values.length; place++) {
      squares += place == own ? 0 : (values[place] - mean) * (values[place] - mean);
    }
    return squares / count;
  }

  /** Brin's rule, over three candidates for each pivot wanted. */
  Rule separated(int[] objects, int count) {
    int[] candidates = Seeds.sample(objects, 3 * count, random);
    double[] toNearest = new double[candidates.length];
    Arrays.fill(toNearest, Double.POSITIVE_INFINITY);
    return byScores(candidates, toNearest, Math::min);
  }

  Rule outermost(int[] objects, int count) {
    return atEdge(objects, count, Double::sum);
  }

  /** Logarithms keep the product in range. Even a pivot's twin scores above one that is taken. */
  Rule byProduct(int[] objects, int count) {
    return atEdge(
        objects,
        count,
        (score, distance) -> score + StrictMath.log(Math.max(distance, Double.MIN_VALUE)));
  }

  /** The sample is a large one, since it must hold objects at the very edge of the data. */
  private Rule atEdge(int[] objects, int count, DoubleBinaryOperator fold) {
    int[] candidates =
        Seeds.sample(objects, Math.max(3 * count, (int) (8 * Math.sqrt(objects.length))), random);
    Rule later = byScores(candidates, new double[candidates.length], fold);
    return chosen -> chosen.length == 0 ? farthest(candidates, chosen) : later.next(chosen);
  }

  /** Takes the candidate of highest score, once each new pivot's distances are folded into it. */
  private Rule byScores(int[] candidates, double[] scores, DoubleBinaryOperator fold) {
    return new Rule() {
      private int folded;

      @Override
      public int next(int[] chosen) {
        for (; folded < chosen.length; folded++) {
          double[] row = construction.distances(chosen[folded], candidates);
          for (int place = 0; place < scores.length; place++) {
            scores[place] =
                candidates[place] == chosen[folded]
                    ? Double.NEGATIVE_INFINITY
                    : fold.applyAsDouble(scores[place], row[place]);
          }
        }
        return candidates[Ids.placeOfLargest(scores)];
      }
    };
  }

  Rule hullOfFoci(int[] objects) {
    IntFunction<double[]> from = remembered(objects);
    return chosen -> {
      if (chosen.length == 0) {
        return farthest(objects, chosen);
      }
      double[] fromFirst = from.apply(chosen[0]);
      if (chosen.length == 1) {
        return bestPlace(objects, chosen, place -> fromFirst[place]);
      }
      double edge = construction.distance(chosen[0], chosen[1]);
      List<double[]> fromFoci = Arrays.stream(chosen).mapToObj(from).toList();
      return bestPlace(
          objects,
          chosen,
          place ->
              -fromFoci.stream().mapToDouble(distances -> Math.abs(edge - distances[place])).sum());
    };
  }

  /**
   * Each witness is paired with the next, and a set of pivots is worth the sum of the pairs' lower
   * bounds.
   */
  Rule incremental(int[] objects) {
    int[] witnesses = witnesses(objects);
    IntFunction<double[]> from = remembered(witnesses);
    return chosen ->
        Ids.best(
            candidates(left(objects, chosen)),
            candidate -> {
              List<double[]> rows =
                  Arrays.stream(Ids.plus(chosen, candidate)).mapToObj(from).toList();
              return IntStream.range(0, witnesses.length)
                  .mapToDouble(
                      i ->
                          rows.stream()
                              .mapToDouble(
                                  row -> Math.abs(row[i] - row[(i + 1) % witnesses.length]))
                              .max()
                              .orElseThrow())
                  .sum();
            });
  }

  /** One end of each axis in turn, then the other ends. A tree takes the outermost object there. */
  Rule onPrincipalAxes(int[] objects, int count, boolean mayMakeUp) {
    IntFunction<double[]> vector = object -> construction.coordinates(object, "select=pca");
    PrincipalAxes axes =
        new PrincipalAxes(
            Arrays.stream(Seeds.sample(objects, MOST_VECTORS_FOR_AXES, random))
                .mapToObj(vector)
                .toList(),
            count);
    return chosen -> {
      int axis = chosen.length % axes.count();
      int turn = chosen.length / axes.count();
      double side = turn % 2 == 0 ? 1 : -1;
      if (!mayMakeUp || turn >= 2) {
        return Ids.best(
            left(objects, chosen), object -> side * axes.along(axis, vector.apply(object)));
      }
      double outermost =
          Arrays.stream(objects)
              .mapToDouble(object -> Math.abs(axes.along(0, vector.apply(object))))
              .max()
              .orElseThrow();
      return construction.addLandmark(
          Arrays.stream(axes.pointAt(axis, side * LANDMARK_REACH * outermost))
              .map(
                  x ->
                      Math.max(
                          -Vectors.LARGEST_COORDINATE, Math.min(Vectors.LARGEST_COORDINATE, x)))
              .toArray());
    };
  }

  /** The distances from any pivot to these objects, measured once. */
  private IntFunction<double[]> remembered(int[] objects) {
    Map<Integer, double[]> rows = new HashMap<>();
    return pivot -> rows.computeIfAbsent(pivot, unused -> construction.distances(pivot, objects));
  }

  /** The object, not yet chosen, whose place in the array scores highest. */
  private static int bestPlace(int[] objects, int[] chosen, IntToDoubleFunction score) {
    double[] scores = new double[objects.length];
    Arrays.setAll(
        scores,
        place ->
            Ids.contains(chosen, objects[place])
                ? Double.NEGATIVE_INFINITY
                : score.applyAsDouble(place));
    return objects[Ids.placeOfLargest(scores)];
  }
}
