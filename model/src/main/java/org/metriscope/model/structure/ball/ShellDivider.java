package org.metriscope.model.structure.ball;

import java.util.ArrayList;
import java.util.List;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.ByDistance;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Ids;
import org.metriscope.model.build.Pivots;

/**
 * The two moves that ball partitioning is made of: measure from a pivot, and make a child of each
 * shell.
 */
record ShellDivider(Construction construction, Pivots pivots) {
  /** Chooses one of a node's objects as its pivot, and measures the others. */
  ByDistance takeVantagePoint(Draft node) {
    int pivot = pivots.among(node.objects(), 1, node.id())[0];
    return measure(node, pivot, Ids.without(node.objects(), pivot));
  }

  ByDistance measure(Draft node, int pivot, int[] objects) {
    node.setPivots(pivot);
    ByDistance sorted = ByDistance.measure(pivot, objects, construction);
    construction.tell(() -> new BuildStep.Measured(node.id(), List.of(pivot), sorted.size()));
    return sorted;
  }

  /** The node keeps only its vantage point. */
  List<Draft> addShells(Draft node, List<ByDistance.Part> parts, ByDistance.Cut how) {
    List<Draft> children = handDown(node, parts, node.pivots());
    construction.tell(() -> ByDistance.step(node.id(), parts, how, 1));
    return children;
  }

  static List<Draft> handDown(Draft node, List<ByDistance.Part> parts, int... kept) {
    node.keep(kept);
    List<Draft> children = new ArrayList<>(parts.size());
    for (ByDistance.Part part : parts) {
      if (part.members().size() > 0) {
        children.add(node.addNode(List.of(part.shell()), part.members().objects()));
      }
    }
    return children;
  }
}
