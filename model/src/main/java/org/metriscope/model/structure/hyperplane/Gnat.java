package org.metriscope.model.structure.hyperplane;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** By the id of each node that is yet to be divided. */
  private final Map<Integer, Undivided> undivided = new HashMap<>();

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
    Draft tree = construction.root();
    undivided.put(tree.id(), new Undivided(root, arity));
    Construction.grow(tree, this::divide);
    return Index.of(tree.freeze(), new GnatSearch(root, mostSplitPoints));
  }

  private List<Draft> divide(Draft node) {
    if (node.objects().length <= leaf) {
      return List.of();
    }
    Undivided plan = requireNonNull(undivided.remove(node.id()));
    int[] split = pivots.among(node.objects(), plan.arity, node.id());
    int[] rest = Ids.without(node.objects(), split);
    node.setPivots(split);
    plan.stored.divideAt(split);
    mostSplitPoints = Math.max(mostSplitPoints, split.length);
    startRanges(plan.stored);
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
        List<Constraint> sides =
            new GnatConstraints.OfCell(plan.stored, j, cells.sharesTies()).sides();
        Draft child = node.child(j).addNode(sides, members);
        children.add(child);
        GnatNode cell = new GnatNode(members);
        plan.stored.cells[j] = cell;
        if (members.length > leaf) {
          undivided.put(
              child.id(),
              new Undivided(cell, arityOf(members.length, rest.length / (double) split.length)));
        }
      }
    }
    if (rest.length > 0) {
      construction.tell(() -> cells.step(node.id()));
    }
    widenRanges(plan.stored, cells, distances);
    bound(node, plan.stored, cells.sharesTies());
    construction.tell(() -> new BuildStep.Bounded(node.id(), rangesIn(node, children)));
    return children;
  }

  /** At first a range holds only the distance between two split points, and an own one nothing. */
  private void startRanges(GnatNode node) {
    for (int i = 0; i < node.points.length; i++) {
      for (int j = 0; j < i; j++) {
        double between = construction.distance(node.points[i], node.points[j]);
        node.setRange(i, j, between, between);
        node.setRange(j, i, between, between);
      }
      node.setRange(i, i, Double.POSITIVE_INFINITY, 0);
    }
  }

  private static void widenRanges(GnatNode node, Cells cells, double[][] distances) {
    for (int i = 0; i < distances.length; i++) {
      for (int place = 0; place < distances[i].length; place++) {
        node.widenRange(i, cells.cellOf(place), distances[i][place]);
      }
    }
  }

  /** Each range in the node's table bounds an entry or its cell. */
  private static void bound(Draft node, GnatNode stored, boolean sharesTies) {
    for (int j = 0; j < node.childCount(); j++) {
      Draft entry = node.child(j);
      entry.setConstraints(new GnatConstraints.OfEntry(stored, j));
      if (entry.childCount() > 0) {
        entry.child(0).setConstraints(new GnatConstraints.OfCell(stored, j, sharesTies));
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
