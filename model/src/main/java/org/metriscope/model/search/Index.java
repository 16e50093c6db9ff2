package org.metriscope.model.search;

import org.metriscope.model.hierarchy.Element;

/** A built structure, as a search sees it. */
public interface Index {
  Element root();

  /** Whether a pivot is also an object of the data, and so may be part of an answer. */
  default boolean holds(int pivot) {
    return true;
  }

  /** The search of the structure's own paper. Unless it differs, that is plain depth-first. */
  default Procedure paperProcedure() {
    return new DepthFirst();
  }
}
