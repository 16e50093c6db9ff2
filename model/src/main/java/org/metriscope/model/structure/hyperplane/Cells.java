package org.metriscope.model.structure.hyperplane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Ids;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Rounding;

/** Objects divided among pivots, each to its nearest (Hjaltason and Samet 2003, 6.2). */
final class Cells {
  private final int[] pivots;
  private final int[] objects;

  /** By pivot, then by place in {@code objects}. */
  private final double[][] distances;

  /** By pivot: the places of the objects in its cell. */
  private final List<List<Integer>> places;

  private final boolean sharesTies;

  /**
   * A tie goes to the earlier pivot. But if every object is tied, as identical ones are, that would
   * never divide them, so then they are dealt out evenly.
   */
  Cells(int[] pivots, int[] objects, double[][] distances) {
    this.pivots = pivots;
    this.objects = objects;
    this.distances = distances;
    this.places = Stream.<List<Integer>>generate(ArrayList::new).limit(pivots.length).toList();
    this.sharesTies =
        objects.length > 1
            && IntStream.range(0, objects.length).allMatch(place -> nearest(place).count() > 1);
    for (int place = 0; place < objects.length; place++) {
      int cell =
          nearest(place)
              .reduce((a, b) -> sharesTies && places.get(b).size() < places.get(a).size() ? b : a)
              .orElseThrow();
      places.get(cell).add(place);
    }
  }

  /** The pivots that tie for nearest to the object at a place. */
  private IntStream nearest(int place) {
    double least = Arrays.stream(distances).mapToDouble(row -> row[place]).min().orElseThrow();
    return IntStream.range(0, pivots.length)
        .filter(cell -> !Rounding.clearlyLess(least, distances[cell][place]));
  }

  int[] members(int cell) {
    return places.get(cell).stream().mapToInt(place -> objects[place]).toArray();
  }

  /** The distances from any of the pivots to the members of a cell. */
  DoubleStream distances(int from, int cell) {
    return places.get(cell).stream().mapToDouble(place -> distances[from][place]);
  }

  /** That a cell's members are nearer to its pivot than to each of the others. */
  Stream<Constraint> sides(int cell) {
    return IntStream.range(0, pivots.length)
        .filter(rival -> rival != cell)
        .mapToObj(rival -> new Closer(pivots[cell], pivots[rival], sharesTies || cell < rival));
  }

  BuildStep step(int element) {
    return new BuildStep.Joined(
        element,
        Ids.list(pivots),
        IntStream.range(0, pivots.length).mapToObj(cell -> Ids.list(members(cell))).toList(),
        true);
  }
}
