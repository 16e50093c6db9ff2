package org.metriscope.model.structure.matrix;

import java.util.List;
import org.metriscope.model.hierarchy.Matrix;
import org.metriscope.model.pseudocode.Pseudocode;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Listings;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;

/**
 * Approximating and eliminating (Hjaltason and Samet 2003, 9.1): measure the object of least lower
 * bound, raise the others' bounds by its row, and drop those that pass the radius.
 *
 * @param approximates if false, objects are taken in file order, and only eliminated
 */
record MatrixSearch(Matrix matrix, Policy policy, boolean approximates) implements Procedure {
  /**
   * What sets the methods apart.
   *
   * @param patience how many pivots are measured before any may be eliminated
   * @param rangePatience the same, in a range query
   * @param isLazy whether an object's bound is left alone until it could be the least
   */
  record Policy(String name, String section, int patience, int rangePatience, boolean isLazy) {}

  @Override
  public List<Neighbour> run(Search search) {
    search.visit(search.root());
    Candidates candidates =
        new Candidates(
            search,
            matrix,
            search.query().kind() == Query.Kind.RANGE ? policy.rangePatience() : policy.patience(),
            approximates,
            policy.isLazy() && approximates);
    while (candidates.remain()) {
      Branch next = candidates.takeNext();
      if (candidates.isSpared(next) || search.survives(next)) {
        search.visit(next);
        candidates.raiseBy(next.element().head());
      }
    }
    return search.answer();
  }

  @Override
  public Frontier frontier(Query query) {
    return approximates ? Frontier.QUEUE : Frontier.LIST;
  }

  @Override
  public Pseudocode pseudocode(Query query) {
    return Listings.fitted(
        query,
        policy.name(),
        "Hjaltason and Samet 2003, " + policy.section(),
        """
        {start}
        while objects are left:
          queue %s #queue
          take e %s #open
          measure its object o #measure
          {accept} #accept
          raise the bounds by o's row #raise
          drop each e if {fails} #filter
        return the objects kept #done
        """
            .formatted(
                policy.isLazy() && approximates
                    ? "those that could come next"
                    : "the pivots, or if none is left, the rest",
                approximates ? "of {best} bound" : "in file order"));
  }
}
