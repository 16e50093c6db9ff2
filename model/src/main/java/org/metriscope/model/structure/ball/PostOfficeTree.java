package org.metriscope.model.structure.ball;

import java.util.List;
import java.util.OptionalDouble;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.ByDistance;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.search.Index;

/**
 * A vp-tree whose sides overlap (Hjaltason and Samet 2003, 5.3): an object within δ of a cut is
 * stored on both. So a query whose ball is no wider than δ needs only one side.
 */
public final class PostOfficeTree {
  private static final Parameter<OptionalDouble> TOLERANCE =
      new Parameter.Length(
          "tolerance",
          "How far each side reaches past the cut; auto is a twentieth of the first cut's radius.");
  private static final Parameter<Integer> LEAF = Parameter.leaf(4);
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.SPREAD);

  /** With wider bands the tree would never end, so such a node is cut with none. */
  private static final double WIDEST_SHARE = 0.4;

  /** So is every node once there are this many extra copies for each object. */
  private static final int MOST_COPIES = 4;

  public static final Structure STRUCTURE =
      new Structure(
              "post-office",
              "Post-office tree",
              "A vp-tree that stores the objects near a cut on both sides.",
              "McNutt 1972, as in Hjaltason and Samet 2003, 5.3",
              List.of(TOLERANCE, LEAF, SELECT, Selection.PICKED),
              """
      while some node is too full:
        choose its vantage point p #pivot
        measure d(p,o) for every other o #measure
        cut at the median; those within δ of it go to both sides #cut
      return the root #done
      """,
              construction ->
                  Index.of(
                      construction.growTree(new PostOfficeTree(construction)::divide),
                      new PostOfficeSearch()))
          .with(Structure.Trait.REDUNDANT);

  private final Construction construction;
  private final ShellDivider divider;
  private final Band band;
  private long copies;

  private PostOfficeTree(Construction construction) {
    this.construction = construction;
    this.divider = new ShellDivider(construction, new Pivots(construction, SELECT));
    this.band = new Band(construction.get(TOLERANCE));
  }

  private List<Draft> divide(Draft node) {
    if (node.objects().length <= construction.get(LEAF)) {
      return List.of();
    }
    ByDistance others = divider.takeVantagePoint(node);
    ByDistance.Part shared = band.around(others);
    if (shared.members().size() > WIDEST_SHARE * others.size()
        || copies > (long) MOST_COPIES * construction.size()) {
      return divider.addShells(
          node,
          others.cut(2, ByDistance.Cut.MEDIAN, ByDistance.Bounds.CUTOFF, Rule.CUTOFF),
          ByDistance.Cut.MEDIAN);
    }
    copies += shared.members().size();
    List<Draft> sides =
        ShellDivider.handDown(
            node,
            List.of(
                others.between(0, shared.shell().high(), Rule.BANDED_CUTOFF),
                others.between(shared.shell().low(), Double.POSITIVE_INFINITY, Rule.BANDED_CUTOFF)),
            node.pivots());
    construction.tell(
        () -> new BuildStep.Banded(node.id(), shared.shell(), shared.members().size(), true));
    return sides;
  }
}
