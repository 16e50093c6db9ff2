package org.metriscope.model.structure.ball;

import java.util.List;
import org.metriscope.model.build.ByDistance;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Ids;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.search.Index;

/**
 * A BK-tree whose nodes share one pivot for each level, and whose objects all lie in leaves
 * (Hjaltason and Samet 2003, 5.3). However much a query backtracks, it measures one pivot a level.
 * The fixed-height tree carries every branch down to the same depth.
 */
public final class FixedQueriesTree {
  private static final Parameter<Integer> LEAF = Parameter.leaf(2);
  private static final Parameter<Integer> HEIGHT =
      new Parameter.Whole("height", 1, 32, 4, "Levels, each with its pivot.");
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.SEPARATED);

  /** No pivot can part identical objects. */
  private static final int MOST_LEVELS = 32;

  private static final String LISTING =
      """
      for each level, %s:
        choose one pivot p #pivot
        in each node, measure d(p,o) for every o #measure
        make a child for each distance #cut
      return the root #done
      """;

  public static final Structure FQ =
      new Structure(
          "fq",
          "Fixed-queries tree",
          "A BK-tree with one pivot for each level.",
          "Baeza-Yates et al. 1994, as in Hjaltason and Samet 2003, 5.3",
          List.of(BkTree.SHELLS, LEAF, SELECT, Selection.PICKED),
          LISTING.formatted("while some node is too full"),
          construction -> build(construction, construction.get(LEAF), MOST_LEVELS));

  public static final Structure FIXED_HEIGHT =
      new Structure(
          "fhfq",
          "Fixed-height fq-tree",
          "A fixed-queries tree with every leaf at the same depth.",
          "Baeza-Yates 1997, as in Hjaltason and Samet 2003, 5.3",
          List.of(BkTree.SHELLS, HEIGHT, SELECT, Selection.PICKED),
          LISTING.formatted("down to the fixed height"),
          construction -> build(construction, 0, construction.get(HEIGHT)));

  private FixedQueriesTree() {}

  private static Index build(Construction construction, int leaf, int height) {
    ShellDivider divider = new ShellDivider(construction, new Pivots(construction, SELECT));
    Draft root = construction.root();
    int[] used = {};
    List<Draft> level = construction.size() > leaf ? List.of(root) : List.of();
    while (!level.isEmpty() && used.length < Math.min(height, construction.size())) {
      int pivot =
          divider.pivots().among(Ids.without(construction.objects(), used), 1, root.id(), used)[0];
      used = Ids.plus(used, pivot);
      level =
          level.stream()
              .flatMap(node -> divide(node, pivot, divider).stream())
              .filter(child -> child.objects().length > leaf)
              .toList();
    }
    return Index.of(root.freeze());
  }

  private static List<Draft> divide(Draft node, int pivot, ShellDivider divider) {
    List<ByDistance.Part> parts =
        divider
            .measure(node, pivot, node.objects())
            .cutByValue(divider.construction().get(BkTree.SHELLS));
    List<Draft> children = ShellDivider.handDown(node, parts);
    divider
        .construction()
        .tell(() -> ByDistance.step(node.id(), parts, ByDistance.Cut.MIDPOINT, 1));
    return children;
  }
}
