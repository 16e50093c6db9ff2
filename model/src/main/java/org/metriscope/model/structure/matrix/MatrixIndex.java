package org.metriscope.model.structure.matrix;

import java.util.List;
import java.util.Optional;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Matrix;
import org.metriscope.model.search.Index;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;

/**
 * A flat list of objects, and the matrix that bounds them. Its bounds arise during a search, so
 * every order is a {@link MatrixSearch}.
 */
record MatrixIndex(Element root, Matrix stored, MatrixSearch.Policy policy) implements Index {
  /** A root with an entry for each object, and no constraints. */
  static Draft list(Construction construction) {
    Draft root = construction.root();
    root.keep();
    for (int object : construction.objects()) {
      root.add(Element.Kind.ENTRY, List.of(), object);
    }
    return root;
  }

  @Override
  public Optional<Matrix> matrix() {
    return Optional.of(stored);
  }

  @Override
  public Optional<Procedure> ownProcedure(Order order, Query query) {
    return Optional.of(new MatrixSearch(stored, policy, order != Order.DEPTH_FIRST));
  }
}
