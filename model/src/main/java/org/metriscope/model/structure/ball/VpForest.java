package org.metriscope.model.structure.ball;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.ByDistance;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Ids;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.search.Index;

/**
 * The excluded middle vantage point forest (Hjaltason and Samet 2003, 5.3). A tree leaves out the
 * objects within r* of each cut, and the next tree is made of those. A query of a radius below r*
 * cannot reach both sides of a cut, so it follows one path in each tree.
 */
public final class VpForest {
  private static final Parameter<OptionalDouble> RADIUS =
      new Parameter.Length(
          "radius",
          "Queries below this radius never backtrack; auto is a twentieth of the first cut's radius.");
  private static final Parameter<Integer> LEAF = Parameter.leaf(2);
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.SPREAD);

  public static final Structure STRUCTURE =
      new Structure(
          "vp-forest",
          "vp-forest",
          "Leaves the objects near each cut to the next tree, so small queries never backtrack.",
          "Yianilos 1998, as in Hjaltason and Samet 2003, 5.3",
          List.of(RADIUS, LEAF, SELECT, Selection.PICKED),
          """
      while objects are left, start a tree: #move
        while some node is too full:
          choose its vantage point p #pivot
          measure d(p,o) for every other o #measure
          cut at the median; leave out those within r* of it #cut
      return the forest #done
      """,
          construction -> new VpForest(construction).build());

  private final Construction construction;
  private final ShellDivider divider;
  private final Band band;

  /** The nodes of this tree that still hold the objects that they left out. */
  private final List<Draft> excluding = new ArrayList<>();

  private VpForest(Construction construction) {
    this.construction = construction;
    this.divider = new ShellDivider(construction, new Pivots(construction, SELECT));
    this.band = new Band(construction.get(RADIUS));
  }

  private Index build() {
    Draft forest = construction.root();
    int[] left = forest.objects();
    forest.keep();
    while (left.length > 0) {
      Draft tree = forest.addNode(List.of(), left);
      if (forest.children().size() > 1) {
        construction.tell(() -> new BuildStep.Gathered(tree.id(), tree.objects().length));
      }
      Construction.grow(tree, this::divide);
      left =
          excluding.stream().flatMapToInt(node -> Arrays.stream(node.objects()).skip(1)).toArray();
      excluding.forEach(node -> node.keep(node.pivots()));
      excluding.clear();
    }
    return Index.of(forest.freeze());
  }

  /**
   * A node whose band would take most of its objects stays a leaf, or the forest would have a tree
   * for each.
   */
  private List<Draft> divide(Draft node) {
    if (node.objects().length <= construction.get(LEAF)) {
      return List.of();
    }
    ByDistance others = divider.takeVantagePoint(node);
    ByDistance.Part middle = band.around(others);
    if (2 * middle.members().size() > others.size()) {
      return List.of();
    }
    List<Draft> sides =
        ShellDivider.handDown(
            node,
            List.of(
                others.between(0, Math.nextDown(middle.shell().low()), Rule.BANDED_CUTOFF),
                others.between(
                    Math.nextUp(middle.shell().high()),
                    Double.POSITIVE_INFINITY,
                    Rule.BANDED_CUTOFF)),
            Ids.plus(node.pivots(), middle.members().objects()));
    excluding.add(node);
    construction.tell(
        () -> new BuildStep.Banded(node.id(), middle.shell(), middle.members().size(), false));
    return sides;
  }
}
