package org.metriscope.model.search;

import java.util.List;
import org.metriscope.model.pseudocode.Pseudocode;

/**
 * Best-first search (Hjaltason and Samet 2003, 3.2.2). It opens just the elements that a range
 * query of its final radius would, and no search of the same hierarchy can open fewer.
 */
final class BestFirst implements Procedure {
  @Override
  public List<Neighbour> run(Search search) {
    BranchQueue queue = new BranchQueue(search.query());
    queue.add(search.root());
    while (!queue.isEmpty() && search.mayHoldAnswer(queue.element())) {
      Branch branch = queue.remove();
      search.visit(branch);
      search.forEachChild(
          branch,
          child -> {
            if (search.survives(child)) {
              queue.add(child);
              search.queued(child);
            }
          });
    }
    search.stopped(queue);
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
        "Best-first",
        "Hjaltason and Samet 2003, 3.2.2",
        """
        {start}; queue the root
        while the queue is not empty:
          take e of {best} bound
          if {fails}: stop #stop
          open e: #open
            measure each object o in e #measure
              {accept} #accept
            for each child e:
              if {fails}: prune e #prune
              else queue e #queue
        return the objects kept #done
        """);
  }
}
