package org.metriscope.model.structure.hyperplane;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;
import org.metriscope.model.Choice;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Ids;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.search.Index;

/**
 * The geometric near-neighbour access tree (Hjaltason and Samet 2003, 6.2). A node has m split
 * points, each with the cell of objects nearest to it, and keeps the range of distances from every
 * split point to every cell. Building takes about n m log n / log m distances.
 *
 * <p>Each split point is an entry, bounded by the ranges from the other split points, which take in
 * the point itself. Its cell is the entry's child, and adds the range from its own split point.
 */
public final class Gnat {
  /** Whether every node has the same number of split points. */
  private enum Degree implements Choice {
    FIXED,
    ADAPTIVE
  }

  private record Undivided(GnatNode stored, int arity) {}

  private static final int MOST_SPLIT_POINTS = 200;
  private static final Parameter<Integer> ARITY =
      new Parameter.Whole("arity", 2, MOST_SPLIT_POINTS, 5, "Split points in a node.");
  private static final Parameter<Degree> DEGREE =
      new Parameter.OneOf<>(
          "degree",
          Degree.FIXED,
          "Adaptive gives fuller cells more split points, keeping arity as the mean.");
  private static final Parameter<Integer> LEAF = Parameter.leaf(1);
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.SEPARATED);

  public static final Structure STRUCTURE =
      new Structure(
          "gnat",
          "GNAT",
          "Voronoi cells around many split points, with a table of distance ranges.",
          "Brin 1995, as in Hjaltason and Samet 2003, 6.2",
          List.of(ARITY, DEGREE, LEAF, SELECT, Selection.PICKED),
          """
      while some node is too full:
        choose its m split points #pivot
        measure its objects against each #measure
        send each object to the nearest #join
        keep the range from every split point to every cell #bound
      return the root #done
      """,
          construction -> new Gnat(construction).build());

  private final Construction construction;
  private final Pivots pivots;
  private final int arity;
  private final int leaf;
  private final boolean adapts;

  /** The nodes that are yet to be divided, in the order in which they will be. */
  private final Queue<Undivided> undivided = new ArrayDeque<>();

  private int mostSplitPoints;

  private Gnat(Construction construction) {
    this.construction = construction;
    this.pivots = new Pivots(construction, SELECT);
    this.arity = construction.get(ARITY);
    this.leaf = construction.get(LEAF);
    this.adapts = construction.get(DEGREE) == Degree.ADAPTIVE;
  }

  private Index build() {
    GnatNode root = new GnatNode(construction.objects());
    undivided.add(new Undivided(root, arity));
    Element tree = construction.growTree(node -> divide(node, undivided.remove()));
    return Index.of(tree, new GnatSearch(root, mostSplitPoints));
  }

  private List<Draft> divide(Draft node, Undivided plan) {
    if (node.objects().length <= leaf) {
      return List.of();
    }
    int[] split = pivots.among(node.objects(), plan.arity, node.id());
    int[] rest = Ids.without(node.objects(), split);
    node.setPivots(split);
    plan.stored.divideAt(split);
    mostSplitPoints = Math.max(mostSplitPoints, split.length);
    double[][] between = betweenEachPair(split);
    double[][] distances = new double[split.length][];
    Arrays.setAll(distances, i -> construction.distances(split[i], rest));
    Cells cells = new Cells(split, rest, distances);
    construction.tell(
        () -> new BuildStep.Measured(node.id(), Ids.list(split), node.objects().length));

    node.keep();
    for (int pivot : split) {
      node.add(Element.Kind.ENTRY, List.of(), pivot);
    }
    List<Draft> children = new ArrayList<>();
    for (int j = 0; j < split.length; j++) {
      int[] members = cells.members(j);
      if (members.length > 0) {
        children.add(node.child(j).addNode(cells.sides(j), members));
        GnatNode cell = new GnatNode(members);
        plan.stored.cells[j] = cell;
        undivided.add(
            new Undivided(cell, arityOf(members.length, rest.length / (double) split.length)));
      }
    }
    if (rest.length > 0) {
      construction.tell(() -> cells.step(node.id()));
    }
    keepRanges(node, plan.stored, cells, between);
    construction.tell(() -> new BuildStep.Bounded(node.id(), rangesIn(node, children)));
    return children;
  }

  /** Each range goes in the node's table, and bounds an entry or its cell. */
  private static void keepRanges(Draft node, GnatNode stored, Cells cells, double[][] between) {
    for (int j = 0; j < between.length; j++) {
      Draft entry = node.child(j);
      Shell[] fromOthers = new Shell[between.length - 1];
      for (int i = 0; i < between.length; i++) {
        if (i != j) {
          Shell range = cells.range(i, j, between[i][j]);
          fromOthers[i < j ? i : i - 1] = range;
          stored.setRange(i, j, range);
        }
      }
      entry.setConstraints(List.of(fromOthers));
      if (entry.childCount() > 0) {
        Shell own = cells.ownRange(j);
        entry.child(0).constrain(List.of(own));
        stored.setRange(j, j, own);
      }
    }
  }

  private static List<Shell> rangesIn(Draft node, List<Draft> cells) {
    return Stream.concat(node.children().stream(), cells.stream())
        .flatMap(bounded -> bounded.constraints().stream())
        .filter(Shell.class::isInstance)
        .map(Shell.class::cast)
        .toList();
  }

  /** The range from a cell's own split point, which follows its sides. */
  static Constraint ownRange(Element cell) {
    return cell.constraints().get(cell.constraints().size() - 1);
  }

  private double[][] betweenEachPair(int[] split) {
    double[][] between = new double[split.length][split.length];
    for (int i = 0; i < split.length; i++) {
      for (int j = 0; j < i; j++) {
        between[i][j] = construction.distance(split[i], split[j]);
        between[j][i] = between[i][j];
      }
    }
    return between;
  }

  /**
   * If it adapts, in proportion to a cell's size against its siblings' mean, from 2 to five times
   * the arity.
   */
  private int arityOf(int size, double meanSize) {
    if (!adapts) {
      return arity;
    }
    return (int)
        Math.max(
            2,
            Math.min(
                Math.min(5 * arity, MOST_SPLIT_POINTS), Math.round(arity * (size / meanSize))));
  }
}
