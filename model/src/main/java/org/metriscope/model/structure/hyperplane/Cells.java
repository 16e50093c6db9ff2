package org.metriscope.model.structure.hyperplane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
  private final int[][] places;

  private final int[] cellOf;

  /** By place: the distance to the nearest pivot. */
  private final double[] least;

  private final boolean sharesTies;

  /**
   * A tie goes to the earlier pivot. But if every object is tied, as identical ones are, that would
   * never divide them, so then they are dealt out evenly.
   */
  Cells(int[] pivots, int[] objects, double[][] distances) {
    this.pivots = pivots;
    this.objects = objects;
    this.distances = distances;
    this.least = distances[0].clone();
    for (double[] row : distances) {
      for (int place = 0; place < least.length; place++) {
        least[place] = Math.min(least[place], row[place]);
      }
    }
    this.sharesTies =
        objects.length > 1 && IntStream.range(0, objects.length).allMatch(this::isTied);
    this.cellOf = new int[objects.length];
    int[] sizes = new int[pivots.length];
    for (int place = 0; place < objects.length; place++) {
      cellOf[place] = cellFor(place, sizes);
      sizes[cellOf[place]]++;
    }
    this.places = new int[pivots.length][];
    Arrays.setAll(places, cell -> new int[sizes[cell]]);
    for (int place = objects.length - 1; place >= 0; place--) {
      places[cellOf[place]][--sizes[cellOf[place]]] = place;
    }
  }

  private boolean isNearest(int cell, int place) {
    return !Rounding.clearlyLess(least[place], distances[cell][place]);
  }

  private boolean isTied(int place) {
    return IntStream.range(0, pivots.length).filter(cell -> isNearest(cell, place)).count() > 1;
  }

  private int cellFor(int place, int[] sizes) {
    int best = -1;
    for (int cell = 0; cell < pivots.length; cell++) {
      if (isNearest(cell, place) && (best < 0 || (sharesTies && sizes[cell] < sizes[best]))) {
        best = cell;
      }
    }
    return best;
  }

  int[] members(int cell) {
    int[] members = new int[places[cell].length];
    Arrays.setAll(members, i -> objects[places[cell][i]]);
    return members;
  }

  /** The distances from any of the pivots to the members of a cell. */
  DoubleStream distances(int from, int cell) {
    return Arrays.stream(places[cell]).mapToDouble(place -> distances[from][place]);
  }

  /** The cell that the object at a place went to. */
  int cellOf(int place) {
    return cellOf[place];
  }

  /** That a cell's members are nearer to its pivot than to each of the others. */
  List<Constraint> sides(int cell) {
    List<Constraint> sides = new ArrayList<>(pivots.length);
    for (int rival = 0; rival < pivots.length; rival++) {
      if (rival != cell) {
        sides.add(side(pivots, cell, rival, sharesTies));
      }
    }
    return sides;
  }

  static Closer side(int[] pivots, int cell, int rival, boolean sharesTies) {
    return new Closer(pivots[cell], pivots[rival], sharesTies || cell < rival);
  }

  boolean sharesTies() {
    return sharesTies;
  }

  BuildStep step(int element) {
    return new BuildStep.Joined(
        element,
        Ids.list(pivots),
        IntStream.range(0, pivots.length).mapToObj(cell -> Ids.list(members(cell))).toList(),
        true);
  }
}
