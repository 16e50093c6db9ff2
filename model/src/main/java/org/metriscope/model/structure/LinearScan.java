package org.metriscope.model.structure;

import java.util.List;
import org.metriscope.model.build.Structure;
import org.metriscope.model.search.Index;

/** No index: one node holds every object. Free to build, and n distances a query. */
final class LinearScan {
  static final Structure STRUCTURE =
      new Structure(
          "scan",
          "Linear scan",
          "Measures every object: the cost that an index has to beat.",
          "",
          List.of(),
          "keep the objects in a list #done",
          construction -> Index.of(construction.root().freeze()));

  private LinearScan() {}
}
