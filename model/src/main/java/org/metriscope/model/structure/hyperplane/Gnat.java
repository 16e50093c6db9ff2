package org.metriscope.model.structure.hyperplane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
          construction ->
              Index.of(construction.growTree(new Gnat(construction)::divide), new GnatSearch()));

  private final Construction construction;
  private final Pivots pivots;
  private final int arity;
  private final int leaf;
  private final boolean adapts;
  private final Map<Draft, Integer> adaptedArities = new HashMap<>();

  private Gnat(Construction construction) {
    this.construction = construction;
    this.pivots = new Pivots(construction, SELECT);
    this.arity = construction.get(ARITY);
    this.leaf = construction.get(LEAF);
    this.adapts = construction.get(DEGREE) == Degree.ADAPTIVE;
  }

  private List<Draft> divide(Draft node) {
    if (node.objects().length <= leaf) {
      return List.of();
    }
    int[] split = pivots.among(node.objects(), adaptedArities.getOrDefault(node, arity), node.id());
    int[] rest = Ids.without(node.objects(), split);
    node.setPivots(split);
    double[][] between = betweenEachPair(split);
    Cells cells =
        new Cells(
            split,
            rest,
            Arrays.stream(split)
                .mapToObj(pivot -> construction.distances(pivot, rest))
                .toArray(double[][]::new));
    construction.tell(
        () -> new BuildStep.Measured(node.id(), Ids.list(split), node.objects().length));

    node.keep();
    List<Draft> entries =
        Arrays.stream(split)
            .mapToObj(pivot -> node.add(Element.Kind.ENTRY, List.of(), pivot))
            .toList();
    Map<Integer, Draft> children = new LinkedHashMap<>();
    for (int j = 0; j < split.length; j++) {
      int[] members = cells.members(j);
      if (members.length > 0) {
        children.put(j, entries.get(j).addNode(cells.sides(j), members));
      }
    }
    if (rest.length > 0) {
      construction.tell(() -> cells.step(node.id()));
    }

    List<Shell> ranges = new ArrayList<>();
    for (int j = 0; j < split.length; j++) {
      List<Shell> fromOthers = new ArrayList<>(split.length);
      for (int i = 0; i < split.length; i++) {
        if (i != j) {
          fromOthers.add(cells.range(i, j, between[i][j]));
        }
      }
      entries.get(j).constrain(fromOthers);
      ranges.addAll(fromOthers);
    }
    children.forEach(
        (j, child) -> {
          Shell own = cells.ownRange(j);
          child.constrain(List.of(own));
          ranges.add(own);
          if (adapts) {
            adaptedArities.put(
                child,
                adaptedArity(child.objects().length / (rest.length / (double) split.length)));
          }
        });
    construction.tell(() -> new BuildStep.Bounded(node.id(), ranges));
    return List.copyOf(children.values());
  }

  /** The range from split point i that is kept in the entry of another, j. */
  static Constraint range(Element entry, int i, int j) {
    return entry.constraints().get(i < j ? i : i - 1);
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

  /** In proportion to a cell's size against its siblings' mean, from 2 to five times the arity. */
  private int adaptedArity(double relativeSize) {
    return (int)
        Math.max(
            2, Math.min(Math.min(5 * arity, MOST_SPLIT_POINTS), Math.round(arity * relativeSize)));
  }
}
