package org.metriscope.model.structure;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.metriscope.model.InputException;
import org.metriscope.model.build.Structure;
import org.metriscope.model.structure.ball.DynamicVpTree;
import org.metriscope.model.structure.ball.MvpTree;
import org.metriscope.model.structure.ball.VpTree;
import org.metriscope.model.structure.hyperplane.Gnat;
import org.metriscope.model.structure.hyperplane.HyperplaneTree;
import org.metriscope.model.structure.mtree.MTrees;
import org.metriscope.model.structure.table.MGrid;
import org.metriscope.model.structure.table.Oseq;
import org.metriscope.model.structure.vector.FastMapIndex;
import org.metriscope.model.structure.vector.RStarTree;
import org.metriscope.model.structure.vector.VaFile;

/** Every structure that Metriscope has. A new one needs a line here and nothing else. */
public final class Catalogue {
  private static final List<Structure> STRUCTURES =
      List.of(
          LinearScan.STRUCTURE,
          VpTree.STRUCTURE,
          MvpTree.STRUCTURE,
          MvpTree.GENERAL,
          HyperplaneTree.GH,
          HyperplaneTree.BISECTOR,
          HyperplaneTree.MONOTONOUS,
          Gnat.STRUCTURE,
          MTrees.M_TREE,
          Oseq.PLAIN,
          Oseq.PLUS,
          Oseq.STAR,
          MGrid.STRUCTURE,
          MTrees.SLIM,
          DynamicVpTree.STRUCTURE,
          VaFile.STRUCTURE,
          RStarTree.STRUCTURE,
          FastMapIndex.STRUCTURE);

  private Catalogue() {}

  public static List<Structure> all() {
    return STRUCTURES;
  }

  public static Structure find(String id) {
    return STRUCTURES.stream()
        .filter(structure -> structure.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no structure '"
                        + id
                        + "'. There are "
                        + STRUCTURES.stream().map(Structure::id).collect(joining(", "))
                        + "."));
  }
}
