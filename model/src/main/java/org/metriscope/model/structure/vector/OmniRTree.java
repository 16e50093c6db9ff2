package org.metriscope.model.structure.vector;

import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.PivotTable;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.search.Index;

/**
 * The OMNI R-tree (Digout 2004, 2.2): an R*-tree whose coordinates are the distances to a few
 * pivots. A box there is a ring around each pivot.
 */
public final class OmniRTree {
  private static final Parameter<Integer> PIVOTS =
      new Parameter.Whole("pivots", 1, 64, 2, "Pivots, each of which gives a coordinate.");
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.INCREMENTAL);

  public static final Structure STRUCTURE =
      new Structure(
          "omni-rtree",
          "OMNI R-tree",
          "An R*-tree over the distances to a few pivots.",
          "Santos Filho et al. 2001, as in Digout 2004, 2.2",
          List.of(PIVOTS, RStarTree.CAPACITY, SELECT, Selection.PICKED),
          "choose the pivots #pivot\nmeasure every object's coordinates #measure\n"
              + RStarTree.LISTING,
          OmniRTree::build);

  private OmniRTree() {}

  private static Index build(Construction construction) {
    Draft unindexed = construction.root();
    PivotTable table =
        PivotTable.choose(
            new Pivots(construction, SELECT),
            construction.get(PIVOTS),
            construction,
            unindexed.id());
    int[] pivots = table.pivots();
    unindexed.setPivots(pivots);
    table.fill(construction, unindexed.id());
    RStarTree tree =
        new RStarTree(
            construction,
            (low, high, isPoint) ->
                IntStream.range(0, pivots.length)
                    .mapToObj(axis -> new Shell(pivots[axis], low[axis], high[axis], Rule.RANGE))
                    .toList(),
            object -> table.row(object).stream().mapToDouble(Shell::low).toArray(),
            construction.get(RStarTree.CAPACITY),
            true);
    construction.show(() -> tree.freezeUnder(pivots));
    construction.insertAll(tree::insert);
    return Index.of(tree.freezeUnder(pivots));
  }
}
