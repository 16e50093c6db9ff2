package org.metriscope.model.structure.vector;

import java.util.List;
import java.util.PriorityQueue;
import org.metriscope.model.pseudocode.Pseudocode;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Listings;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Promises;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;

/**
 * The VA-file's two phases (Digout 2004, 2.1.2): filter by the cells' lower and upper bounds, and
 * then refine, most promising first.
 */
final class VaSearch implements Procedure {
  @Override
  public List<Neighbour> run(Search search) {
    Promises promises = new Promises(search);
    PriorityQueue<Branch> candidates = new PriorityQueue<>(search.query().branchOrder());
    search.open(search.root());
    for (Branch cell : search.children(search.root())) {
      if (search.survives(cell)) {
        candidates.add(cell);
        search.queued(cell);
        promises.add(cell);
      }
    }
    while (!candidates.isEmpty() && search.mayHoldAnswer(candidates.element())) {
      search.visit(candidates.remove());
    }
    search.stopped(candidates);
    return search.answer();
  }

  @Override
  public Frontier frontier(Query query) {
    return Frontier.QUEUE;
  }

  @Override
  public Pseudocode pseudocode(Query query) {
    return Listings.fitted(
        query,
        "VA-file search",
        "Digout 2004, 2.1.2",
        """
        {start}
        for each object's cell e, in file order:
          if {fails}: skip e #filter
          else e is a candidate #queue
          the k-th upper bound caps r #tighten
        take e of {best} bound: #open
          if {fails}: stop #stop
          fetch and measure its object o #measure
          {accept} #accept
        return the objects kept #done
        """);
  }
}
