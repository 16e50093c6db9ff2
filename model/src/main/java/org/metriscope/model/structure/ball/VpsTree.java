package org.metriscope.model.structure.ball;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.ByDistance;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.search.Index;

/**
 * A vp-tree that keeps every distance that building it measured (Hjaltason and Samet 2003, 5.2). An
 * object is bounded by its distance to each ancestor, and a subtree by the range of its objects'
 * distances. With buckets it is the vpˢᵇ-tree.
 */
public final class VpsTree {
  private static final Parameter<Integer> LEAF = Parameter.leaf(1);
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.SPREAD);

  public static final Structure STRUCTURE =
      new Structure(
          "vps",
          "vps-tree",
          "A vp-tree in which every object keeps its distance to all its ancestors.",
          "Yianilos 1993, as in Hjaltason and Samet 2003, 5.2",
          List.of(LEAF, SELECT, Selection.PICKED),
          """
      while some node is too full:
        choose its vantage point p #pivot
        measure and keep d(p,o) for every other o #measure
        cut them at the median #cut
        keep each half's range to every ancestor #bound
      in a bucket, keep each object's distances #store
      return the root #done
      """,
          construction -> Index.of(construction.growTree(new VpsTree(construction)::divide)));

  private final Construction construction;
  private final ShellDivider divider;

  /** By object: its distances to the vantage points above it, from the root down. */
  private final List<List<Shell>> paths;

  private VpsTree(Construction construction) {
    this.construction = construction;
    this.divider = new ShellDivider(construction, new Pivots(construction, SELECT));
    this.paths = Stream.<List<Shell>>generate(ArrayList::new).limit(construction.size()).toList();
  }

  private List<Draft> divide(Draft node) {
    if (node.objects().length <= construction.get(LEAF)) {
      if (node.objects().length > 1 && node.parent().isPresent()) {
        node.storeAsEntries(paths::get);
      }
      return List.of();
    }
    ByDistance others = divider.takeVantagePoint(node);
    for (int place = 0; place < others.size(); place++) {
      paths
          .get(others.objects()[place])
          .add(Shell.stored(node.pivots()[0], others.distance(place)));
    }
    List<Draft> halves =
        divider.addShells(
            node,
            others.cut(2, ByDistance.Cut.MEDIAN, ByDistance.Bounds.TIGHT, Rule.CUTOFF),
            ByDistance.Cut.MEDIAN);
    if (node.parent().isPresent()) {
      List<List<Shell>> ranges = halves.stream().map(half -> rangesAbove(half.objects())).toList();
      IntStream.range(0, halves.size())
          .forEach(half -> halves.get(half).constrain(ranges.get(half)));
      construction.tell(
          () -> new BuildStep.Bounded(node.id(), ranges.stream().flatMap(List::stream).toList()));
    }
    return halves;
  }

  /** To every ancestor but the parent, whose range is the shell itself. */
  private List<Shell> rangesAbove(int[] members) {
    List<Shell> first = paths.get(members[0]);
    return IntStream.range(0, first.size() - 1)
        .mapToObj(
            level -> {
              DoubleSummaryStatistics range =
                  Arrays.stream(members)
                      .mapToDouble(object -> paths.get(object).get(level).low())
                      .summaryStatistics();
              return members.length == 1
                  ? first.get(level)
                  : new Shell(first.get(level).pivot(), range.getMin(), range.getMax(), Rule.RANGE);
            })
        .toList();
  }
}
