package org.metriscope.model.structure.hyperplane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Ids;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.search.Index;

/**
 * Three binary trees that send each object to the nearer of two pivots (Hjaltason and Samet 2003,
 * 6.1 and 6.3). The gh-tree stores nothing else. The bisector tree adds a covering radius to each
 * side. In the mb-tree a child also inherits its side's pivot, and so needs only one new one.
 */
public final class HyperplaneTree {
  private static final Parameter<Integer> LEAF = Parameter.leaf(1);
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.SEPARATED);

  public static final Structure GH =
      describe(
          "gh",
          "gh-tree",
          "Sends each object to the nearer of two pivots, again and again.",
          "Uhlmann 1991, as in Hjaltason and Samet 2003, 6.1",
          false,
          false);
  public static final Structure BISECTOR =
      describe(
          "bisector",
          "Bisector tree",
          "A gh-tree that also keeps a covering radius for each side.",
          "Kalantari and McDonald 1983, as in Hjaltason and Samet 2003, 6.3",
          true,
          false);
  public static final Structure MONOTONOUS =
      describe(
          "mb",
          "mb-tree",
          "A bisector tree whose nodes inherit one pivot, so radii only shrink.",
          "Noltemeier, Verbarg and Zirkelbach 1992, as in Hjaltason and Samet 2003, 6.3",
          true,
          true);

  private final Construction construction;
  private final Pivots pivots;
  private final int leaf;
  private final boolean covers;
  private final boolean inherits;

  /**
   * By object: its distance to the pivot of the side that it joined last, which a child need not
   * measure again.
   */
  private final double[] toOwnPivot;

  private HyperplaneTree(Construction construction, boolean covers, boolean inherits) {
    this.construction = construction;
    this.pivots = new Pivots(construction, SELECT);
    this.leaf = construction.get(LEAF);
    this.covers = covers;
    this.inherits = inherits;
    this.toOwnPivot = new double[construction.size()];
  }

  private static Structure describe(
      String id, String name, String idea, String citation, boolean covers, boolean inherits) {
    String listing =
        "while some node is too full:\n"
            + (inherits ? "  inherit one pivot; choose the other" : "  choose its two pivots")
            + " #pivot\n"
            + "  measure the rest against "
            + (inherits ? "the new one" : "both")
            + " #measure\n"
            + "  send each object to the nearer #join\n"
            + (covers ? "  keep each side's covering radius #bound\n" : "")
            + "return the root #done\n";
    return new Structure(
        id,
        name,
        idea,
        citation,
        List.of(LEAF, SELECT, Selection.PICKED),
        listing,
        construction ->
            Index.of(
                construction.growTree(new HyperplaneTree(construction, covers, inherits)::divide)));
  }

  private List<Draft> divide(Draft node) {
    if (node.objects().length <= leaf) {
      return List.of();
    }
    int[] inherited =
        inherits
            ? node.constraints().stream().limit(1).mapToInt(Constraint::pivot).toArray()
            : new int[0];
    int[] fresh = pivots.among(node.objects(), 2 - inherited.length, node.id(), inherited);
    int[] pair = Ids.plus(inherited, fresh);
    int[] rest = Ids.without(node.objects(), fresh);
    node.setPivots(pair);
    if (rest.length == 0) {
      return List.of();
    }
    double[][] distances =
        Arrays.stream(pair)
            .mapToObj(
                pivot ->
                    Ids.contains(inherited, pivot)
                        ? Arrays.stream(rest).mapToDouble(object -> toOwnPivot[object]).toArray()
                        : construction.distances(pivot, rest))
            .toArray(double[][]::new);
    construction.tell(() -> new BuildStep.Measured(node.id(), Ids.list(fresh), rest.length));

    Cells cells = new Cells(pair, rest, distances);
    node.keep(fresh);
    List<Draft> children = new ArrayList<>();
    List<Shell> balls = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      int[] members = cells.members(side);
      double[] toPivot = cells.distances(side, side).toArray();
      for (int i = 0; i < members.length; i++) {
        toOwnPivot[members[i]] = toPivot[i];
      }
      if (members.length > 0) {
        children.add(node.addNode(cells.sides(side), members));
        balls.add(Shell.covering(pair[side], Arrays.stream(toPivot).max().orElseThrow()));
      }
    }
    construction.tell(() -> cells.step(node.id()));
    if (covers) {
      for (int i = 0; i < children.size(); i++) {
        children.get(i).constrain(List.of(balls.get(i)));
      }
      construction.tell(() -> new BuildStep.Bounded(node.id(), balls));
    }
    return children;
  }
}
