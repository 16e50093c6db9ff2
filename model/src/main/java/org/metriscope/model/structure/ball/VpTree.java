package org.metriscope.model.structure.ball;

import java.util.List;
import java.util.Optional;
import org.metriscope.model.build.ByDistance;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.search.Index;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;

/**
 * The vantage-point tree (Hjaltason and Samet 2003, 5.1; Bozkaya and Özsoyoğlu 1999, 3.3). A node
 * keeps one object as its pivot and cuts the rest into shells by their distance from it. With
 * median cuts it is balanced, and takes about n log n distances to build.
 */
public final class VpTree {
  private static final Parameter<Integer> ARITY =
      new Parameter.Whole("arity", 2, 64, 2, "Shells around each vantage point.");
  private static final Parameter<Integer> LEAF = Parameter.leaf(1);
  private static final Parameter<ByDistance.Cut> CUT =
      new Parameter.OneOf<>(
          "cut",
          ByDistance.Cut.MEDIAN,
          "Shells of equal count (median) or of equal width (midpoint).");
  private static final Parameter<ByDistance.Bounds> BOUNDS =
      ByDistance.boundsParameter(ByDistance.Bounds.TIGHT);
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.SPREAD);

  public static final Structure STRUCTURE =
      new Structure(
          "vp",
          "vp-tree",
          "Cuts the objects into shells around a vantage point, again and again.",
          "Yianilos 1993, as in Hjaltason and Samet 2003, 5.1",
          List.of(ARITY, LEAF, CUT, BOUNDS, SELECT, Selection.PICKED),
          """
      while some node is too full:
        choose its vantage point p #pivot
        measure d(p,o) for every other o #measure
        cut them into shells; each is a child #cut
      return the root #done
      """,
          VpTree::build);

  /** The queries that Yianilos did not treat are left to plain depth-first. */
  private record YianilosTree(Element root, VpSearch recursion) implements Index {
    @Override
    public Optional<Procedure> ownProcedure(Order order, Query query) {
      return order == Order.PAPER && query.isPlain() ? Optional.of(recursion) : Optional.empty();
    }
  }

  private VpTree() {}

  private static Index build(Construction construction) {
    ShellDivider divider = new ShellDivider(construction, new Pivots(construction, SELECT));
    int leaf = construction.get(LEAF);
    int arity = construction.get(ARITY);
    ByDistance.Cut cut = construction.get(CUT);
    ByDistance.Bounds bounds = construction.get(BOUNDS);
    Element root =
        construction.growTree(
            node ->
                node.objects().length <= leaf
                    ? List.of()
                    : divider.addShells(
                        node,
                        divider.takeVantagePoint(node).cut(arity, cut, bounds, Rule.CUTOFF),
                        cut));
    boolean isYianilosTree = arity == 2 && leaf == 1 && cut == ByDistance.Cut.MEDIAN;
    return isYianilosTree && root.size() > 0
        ? new YianilosTree(root, new VpSearch(root))
        : Index.of(root);
  }
}
