package org.metriscope.model.structure;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.metriscope.model.InputException;
import org.metriscope.model.build.Structure;
import org.metriscope.model.structure.ball.VpTree;

/** Every structure that Metriscope has. A new one needs a line here and nothing else. */
public final class Catalogue {
  private static final List<Structure> STRUCTURES = List.of(LinearScan.STRUCTURE, VpTree.STRUCTURE);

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
