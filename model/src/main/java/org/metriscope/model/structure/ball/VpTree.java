package org.metriscope.model.structure.ball;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.metriscope.model.build.ByDistance;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Ids;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.search.Index;

/**
 * The vantage-point tree (Hjaltason and Samet 2003, 5.1; Bozkaya and Özsoyoğlu 1999, 3.3). A node
 * keeps one object as its pivot and cuts the rest into shells by their distance from it. With
 * median cuts it is balanced, and takes about n log n distances to build.
 */
public final class VpTree {
  private static final Parameter<Integer> ARITY =
      new Parameter.Whole("arity", 2, 64, 2, "Shells around each vantage point.");
  private static final Parameter<Integer> LEAF =
      new Parameter.Whole("leaf", 1, 10_000, 1, "Most objects in a leaf.");
  private static final Parameter<ByDistance.Cut> CUT =
      new Parameter.OneOf<>(
          "cut",
          ByDistance.Cut.MEDIAN,
          "Shells of equal count (median) or of equal width (midpoint).");
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.SPREAD);

  public static final Structure STRUCTURE =
      new Structure(
          "vp",
          "vp-tree",
          "Cuts the objects into shells around a vantage point, again and again.",
          "Yianilos 1993, as in Hjaltason and Samet 2003, 5.1",
          List.of(ARITY, LEAF, CUT, ByDistance.BOUNDS, SELECT),
          construction -> new VpTree(construction).build());

  private final Construction construction;
  private final Pivots pivots;
  private final int arity;
  private final int leaf;
  private final ByDistance.Cut cut;
  private final ByDistance.Bounds bounds;

  private VpTree(Construction construction) {
    this.construction = construction;
    this.pivots = new Pivots(construction, construction.get(SELECT));
    this.arity = construction.get(ARITY);
    this.leaf = construction.get(LEAF);
    this.cut = construction.get(CUT);
    this.bounds = construction.get(ByDistance.BOUNDS);
  }

  private Index build() {
    Draft root = construction.root();
    Deque<Draft> undivided = new ArrayDeque<>(List.of(root));
    while (!undivided.isEmpty()) {
      Draft node = undivided.remove();
      if (node.objects().length > leaf) {
        undivided.addAll(divide(node));
      }
    }
    Element tree = root.freeze();
    return () -> tree;
  }

  private List<Draft> divide(Draft node) {
    int pivot = pivots.one(node.objects());
    node.setPivots(pivot);
    ByDistance others = ByDistance.measure(pivot, Ids.without(node.objects(), pivot), construction);
    node.keep(pivot);
    List<Draft> children = new ArrayList<>();
    for (ByDistance.Part part : others.cut(arity, cut, bounds, Rule.CUTOFF)) {
      children.add(node.addNode(List.of(part.shell()), part.members().objects()));
    }
    return children;
  }
}
