package org.metriscope.views.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.metriscope.model.InputException;
import org.metriscope.model.Seeds;
import org.metriscope.model.numerics.ClassicalScaling;
import org.metriscope.model.numerics.Eigen;
import org.metriscope.model.numerics.Embedding;
import org.metriscope.model.numerics.FastMap;
import org.metriscope.model.numerics.PrincipalAxes;
import org.metriscope.model.scenario.Projection;
import org.metriscope.model.space.Angles;
import org.metriscope.model.space.Distances;
import org.metriscope.model.space.Minkowski;
import org.metriscope.model.space.Space;

/**
 * Places for the objects of a space that is no plane, and how badly those places keep the
 * distances.
 */
public final class Flattening {
  private static final int MOST_VECTORS_FOR_AXES = 1000;
  private static final int MOST_ANCHORS = 200;
  private static final int MOST_FOR_SCALING = 10_000;
  private static final int STRESS_SAMPLE = 120;

  /** Places an object from its prepared form, or from its distances to the others. */
  private interface Placer {
    double[] place(Object prepared, Distances from);
  }

  private final String name;
  private final Placer placer;
  private final List<double[]> places;
  private final double stress;

  private Flattening(String name, Placer placer, Space<?> space) {
    this.name = name;
    this.placer = placer;
    this.places =
        IntStream.range(0, space.size())
            .mapToObj(
                object ->
                    placer.place(space.object(object), other -> space.uncounted(object, other)))
            .toList();
    this.stress = stress(space);
  }

  public static Flattening of(Space<?> space, Projection wanted) {
    boolean areVectors = space.size() > 0 && space.object(0) instanceof double[];
    if (wanted == Projection.AUTO && areVectors && ((double[]) space.object(0)).length <= 2) {
      return new Flattening(
          "Their own coordinates",
          (prepared, from) -> Arrays.copyOf((double[]) prepared, 2),
          space);
    }
    Projection method =
        wanted != Projection.AUTO
            ? wanted
            : areVectors
                ? Projection.PCA
                : space.size() <= MOST_FOR_SCALING ? Projection.MDS : Projection.FASTMAP;
    IntFunction<Distances> from = object -> other -> space.uncounted(object, other);
    if (method == Projection.PCA) {
      if (!areVectors) {
        throw new InputException(
            "PCA needs vectors, but these objects have no coordinates. Lay them out by MDS or FastMap.");
      }
      PrincipalAxes axes =
          new PrincipalAxes(
              Arrays.stream(sample(space, MOST_VECTORS_FOR_AXES))
                  .mapToObj(object -> (double[]) space.object(object))
                  .toList(),
              2);
      return new Flattening(
          "PCA",
          (prepared, distances) ->
              new double[] {
                axes.along(0, (double[]) prepared),
                axes.count() > 1 ? axes.along(1, (double[]) prepared) : 0
              },
          space);
    }
    Embedding embedding =
        method == Projection.MDS
            ? new ClassicalScaling(sample(space, MOST_ANCHORS), from)
            : new FastMap(sample(space, MOST_FOR_SCALING), from, 2, Seeds.random(1));
    return new Flattening(
        method == Projection.MDS ? "MDS" : "FastMap",
        (prepared, distances) -> embedding.place(distances),
        space);
  }

  private static int[] sample(Space<?> space, int size) {
    return Seeds.sample(IntStream.range(0, space.size()).toArray(), size, Seeds.random(1));
  }

  /**
   * Kruskal's stress at the best scale, over a sample: 0 if the places keep all distances, and near
   * 1 if none.
   */
  private double stress(Space<?> space) {
    int[] objects = sample(space, STRESS_SAMPLE);
    List<int[]> pairs =
        Arrays.stream(objects)
            .boxed()
            .flatMap(a -> Arrays.stream(objects).filter(b -> b < a).mapToObj(b -> new int[] {a, b}))
            .toList();
    double[] given =
        Angles.direction(
            pairs.stream().mapToDouble(pair -> space.uncounted(pair[0], pair[1])).toArray());
    double[] drawn =
        Angles.direction(
            pairs.stream()
                .mapToDouble(
                    pair -> Minkowski.L2.distance(places.get(pair[0]), places.get(pair[1])))
                .toArray());
    return Math.sqrt(
        Math.max(0, Eigen.dot(given, given) - Eigen.dot(given, drawn) * Eigen.dot(given, drawn)));
  }

  public double stress() {
    return stress;
  }

  /** What the stage says of it. */
  String remark() {
    return name + ": not true to distance, stress " + String.format(Locale.ROOT, "%.2f", stress);
  }

  /** An object's place, or that of a pivot after the objects. */
  Coordinate place(Space<?> space, int object) {
    return coordinate(
        object < places.size()
            ? places.get(object)
            : placer.place(space.object(object), other -> space.uncounted(object, other)));
  }

  Coordinate place(Space<?> space, String value) {
    return coordinate(placer.place(space.read(value), space.uncountedFrom(value)));
  }

  private static Coordinate coordinate(double[] place) {
    return new Coordinate(place[0], place[1]);
  }
}
