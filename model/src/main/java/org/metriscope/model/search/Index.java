package org.metriscope.model.search;

import java.util.Optional;
import org.metriscope.model.disk.Paging;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Matrix;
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

  /** How it lies on disk, if it is meant for one. */
  default Optional<Paging> paging() {
    return Optional.empty();
  }

  /** The table whose rows bound the objects as their pivots are measured, if it has one. */
  default Optional<Matrix> matrix() {
    return Optional.empty();
  }

  /**
   * What takes the place of an order's usual procedure, where that would not suit the structure.
   */
  default Optional<Procedure> ownProcedure(Order order, Query query) {
    return Optional.empty();
  }

  static Index of(Element root) {
    return () -> root;
  }

  static Index of(Element root, Procedure paperProcedure) {
    return new Plain(root, paperProcedure, Optional.empty());
  }

  static Index of(Element root, Procedure paperProcedure, Paging paging) {
    return new Plain(root, paperProcedure, Optional.of(paging));
  }

  /** An index that is just its parts. */
  record Plain(Element root, Procedure paperProcedure, Optional<Paging> paging) implements Index {}
}
