package org.metriscope.model.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.metriscope.model.space.Distances;

/**
 * FastMap (Faloutsos and Lin 1995, as in Hjaltason and Samet 2003, 2.3). Each axis is the line
 * through two objects that lie far apart, in what is left of the distances after the axes before
 * it. An object is placed from two distances an axis.
 */
public final class FastMap implements Embedding {
  /**
   * Two objects, their coordinates on the axes before this one, and what is left of the distance
   * between them.
   */
  private record Line(
      int start, List<Double> startPlace, int end, List<Double> endPlace, double length) {}

  private final List<Line> lines = new ArrayList<>();
  private final int dimension;
  private final double[][] places;

  /** {@code from} gives the distances from one of the objects to the others. */
  public FastMap(int[] objects, IntFunction<Distances> from, int dimension, Random random) {
    this.dimension = dimension;
    this.places = new double[objects.length][dimension];
    while (lines.size() < dimension && objects.length > 0) {
      int start = farthest(leftFrom(random.nextInt(objects.length), objects, from));
      double[] fromStart = leftFrom(start, objects, from);
      int end = farthest(fromStart);
      if (fromStart[end] == 0) {
        break;
      }
      double[] fromEnd = leftFrom(end, objects, from);
      int axis = lines.size();
      lines.add(
          new Line(
              objects[start],
              soFar(places[start]),
              objects[end],
              soFar(places[end]),
              fromStart[end]));
      for (int i = 0; i < objects.length; i++) {
        places[i][axis] = along(fromStart[i], fromEnd[i], fromStart[end]);
      }
    }
  }

  private static int farthest(double[] distances) {
    return IntStream.range(0, distances.length)
        .reduce(0, (a, b) -> distances[b] > distances[a] ? b : a);
  }

  private List<Double> soFar(double[] place) {
    return Arrays.stream(place, 0, lines.size()).boxed().toList();
  }

  private double[] leftFrom(int origin, int[] objects, IntFunction<Distances> from) {
    Distances distances = from.apply(objects[origin]);
    List<Double> known = soFar(places[origin]);
    return IntStream.range(0, objects.length)
        .mapToDouble(i -> i == origin ? 0 : left(distances.to(objects[i]), known, places[i]))
        .toArray();
  }

  /**
   * What the axes so far do not explain of a distance. Outside Euclidean space they may explain too
   * much.
   */
  private static double left(double distance, List<Double> a, double[] b) {
    if (distance == 0) {
      return 0;
    }
    double share = 1;
    for (int axis = 0; axis < a.size(); axis++) {
      share -= (a.get(axis) - b[axis]) / distance * ((a.get(axis) - b[axis]) / distance);
    }
    return share < 1e-12 ? 0 : distance * Math.sqrt(share);
  }

  /** The law of cosines. */
  private static double along(double toStart, double toEnd, double length) {
    return ((toStart - toEnd) / length * (toStart + toEnd) + length) / 2;
  }

  /** The coordinates of the object at this place among those given. */
  public double[] placeOf(int index) {
    return places[index];
  }

  /** The objects whose distances placing needs. */
  public int[] anchors() {
    return lines.stream()
        .flatMapToInt(line -> IntStream.of(line.start, line.end))
        .distinct()
        .toArray();
  }

  @Override
  public double[] place(Distances from) {
    double[] place = new double[dimension];
    for (int axis = 0; axis < lines.size(); axis++) {
      Line line = lines.get(axis);
      place[axis] =
          along(
              left(from.to(line.start), line.startPlace, place),
              left(from.to(line.end), line.endPlace, place),
              line.length);
    }
    return place;
  }
}
