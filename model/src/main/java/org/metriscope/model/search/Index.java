package org.metriscope.model.search;

import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.space.Distances;

/** A built structure, as a search sees it. */
public interface Index {
  Element root();

  /** Which of the root's pivots bound its children, once their distances to the query are known. */
  default int[] pivotsFor(Distances query) {
    return root().pivots();
  }

  /** The search of the structure's own paper. Unless it differs, that is plain depth-first. */
  default Procedure paperProcedure() {
    return new DepthFirst();
  }

  static Index of(Element root) {
    return () -> root;
  }

  static Index of(Element root, Procedure paperProcedure) {
    return new Index() {
      @Override
      public Element root() {
        return root;
      }

      @Override
      public Procedure paperProcedure() {
        return paperProcedure;
      }
    };
  }
}
