package org.metriscope.model.structure.ball;

import java.util.List;
import org.metriscope.model.build.ByDistance;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.search.Index;

/**
 * The Burkhard-Keller tree (Hjaltason and Samet 2003, 5.3): a child for each value of the distance
 * to a node's object.
 */
public final class BkTree {
  static final Parameter<Integer> SHELLS =
      new Parameter.Whole(
          "shells",
          2,
          64,
          4,
          "Shells of equal width, where distances are not a few whole numbers.");
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.RANDOM);

  /**
   * Objects that are all equally far apart make a chain, which takes the square of its length to
   * build.
   */
  private static final int LONGEST_CHAIN = 64;

  public static final Structure STRUCTURE =
      new Structure(
          "bk",
          "BK-tree",
          "Gives each value of the distance to a pivot its own child.",
          "Burkhard and Keller 1973, as in Hjaltason and Samet 2003, 5.3",
          List.of(SHELLS, SELECT, Selection.PICKED),
          """
      while some node has several objects:
        choose one, p #pivot
        measure d(p,o) for every other o #measure
        make a child for each distance #cut
      return the root #done
      """,
          BkTree::build);

  private BkTree() {}

  private static Index build(Construction construction) {
    ShellDivider divider = new ShellDivider(construction, new Pivots(construction, SELECT));
    return Index.of(
        construction.growTree(
            node -> {
              if (node.objects().length <= 1) {
                return List.of();
              }
              List<Draft> children =
                  divider.addShells(
                      node,
                      divider.takeVantagePoint(node).cutByValue(construction.get(SHELLS)),
                      ByDistance.Cut.MIDPOINT);
              return children.size() == 1 && children.get(0).objects().length > LONGEST_CHAIN
                  ? List.of()
                  : children;
            }));
  }
}
