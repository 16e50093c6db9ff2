package org.metriscope.model.structure;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.metriscope.model.InputException;
import org.metriscope.model.build.Structure;
import org.metriscope.model.structure.ball.BkTree;
import org.metriscope.model.structure.ball.DynamicVpTree;
import org.metriscope.model.structure.ball.FixedQueriesTree;
import org.metriscope.model.structure.ball.MvpTree;
import org.metriscope.model.structure.ball.PostOfficeTree;
import org.metriscope.model.structure.ball.VpForest;
import org.metriscope.model.structure.ball.VpTree;
import org.metriscope.model.structure.ball.VpsTree;
import org.metriscope.model.structure.graph.DynamicSaTree;
import org.metriscope.model.structure.graph.SaTree;
import org.metriscope.model.structure.hyperplane.Gnat;
import org.metriscope.model.structure.hyperplane.HyperplaneTree;
import org.metriscope.model.structure.hyperplane.Tlaesa;
import org.metriscope.model.structure.matrix.Adm;
import org.metriscope.model.structure.matrix.Aesa;
import org.metriscope.model.structure.mtree.MTrees;
import org.metriscope.model.structure.table.FixedQueriesArray;
import org.metriscope.model.structure.table.MGrid;
import org.metriscope.model.structure.table.OmniBTrees;
import org.metriscope.model.structure.table.Oseq;
import org.metriscope.model.structure.table.Shapiro;
import org.metriscope.model.structure.vector.FastMapIndex;
import org.metriscope.model.structure.vector.OmniRTree;
import org.metriscope.model.structure.vector.RStarTree;
import org.metriscope.model.structure.vector.VaFile;

/** Every structure that Metriscope has. A new one needs a line here and nothing else. */
public final class Catalogue {
  /** Structures that belong together. */
  public record Family(String name, List<Structure> structures) {
    private Family(String name, Structure... structures) {
      this(name, List.of(structures));
    }
  }

  private static final List<Family> FAMILIES =
      List.of(
          new Family(
              "Core",
              LinearScan.STRUCTURE,
              VpTree.STRUCTURE,
              MvpTree.STRUCTURE,
              HyperplaneTree.GH,
              Gnat.STRUCTURE,
              MTrees.M_TREE,
              Oseq.PLAIN,
              MGrid.STRUCTURE),
          new Family(
              "More ball partitioning",
              MvpTree.GENERAL,
              DynamicVpTree.STRUCTURE,
              VpsTree.STRUCTURE,
              PostOfficeTree.STRUCTURE,
              VpForest.STRUCTURE,
              BkTree.STRUCTURE,
              FixedQueriesTree.FQ,
              FixedQueriesTree.FIXED_HEIGHT),
          new Family(
              "More hyperplanes and covering balls",
              HyperplaneTree.BISECTOR,
              HyperplaneTree.MONOTONOUS,
              MTrees.SLIM,
              SaTree.STRUCTURE,
              DynamicSaTree.STRUCTURE),
          new Family(
              "More pivot tables",
              Oseq.PLUS,
              Oseq.STAR,
              OmniBTrees.STRUCTURE,
              OmniRTree.STRUCTURE,
              FixedQueriesArray.STRUCTURE,
              Shapiro.STRUCTURE),
          new Family(
              "Distance matrices",
              Aesa.PLAIN,
              Aesa.LINEAR,
              Aesa.REDUCED,
              Tlaesa.STRUCTURE,
              Adm.STRUCTURE),
          new Family("Coordinates", VaFile.STRUCTURE, RStarTree.STRUCTURE, FastMapIndex.STRUCTURE));

  private static final List<Structure> STRUCTURES =
      FAMILIES.stream().flatMap(family -> family.structures().stream()).toList();

  private Catalogue() {}

  /** The core first. */
  public static List<Family> families() {
    return FAMILIES;
  }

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
