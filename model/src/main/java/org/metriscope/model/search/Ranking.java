package org.metriscope.model.search;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.pseudocode.Pseudocode;

/**
 * Incremental ranking (Hjaltason and Samet 2003, 3.3). An object is reported as soon as nothing
 * that waits could come before it, so k only says when to stop: the steps for k + 1 begin with the
 * steps for k. Objects and branches wait in a queue each, which act as one.
 */
final class Ranking implements Procedure {
  @Override
  public List<Neighbour> run(Search search) {
    Query query = search.query();
    BranchQueue branches = new BranchQueue(query);
    PriorityQueue<Neighbour> objects = new PriorityQueue<>(query.answerOrder());
    List<Neighbour> reported = new ArrayList<>();
    branches.add(search.root());
    while (reported.size() < query.k() && !(branches.isEmpty() && objects.isEmpty())) {
      if (objectIsNext(objects.peek(), branches.peek(), query)) {
        Neighbour next = objects.remove();
        reported.add(next);
        search.tell(() -> new Step.Reported(next, reported.size()));
        continue;
      }
      Branch branch = branches.remove();
      search.visit(branch, object -> hold(object, objects, search));
      for (Branch child : search.children(branch)) {
        if (search.survives(child)) {
          branches.add(child);
          search.queued(child);
        }
      }
    }
    // An approximate ranking may report objects slightly out of order.
    reported.sort(query.answerOrder());
    return reported;
  }

  /** On a tie the branch goes first: it may hold an object as near, from an earlier row. */
  private static boolean objectIsNext(
      @Nullable Neighbour object, @Nullable Branch branch, Query query) {
    return object != null && (branch == null || query.key(object.distance()) < query.key(branch));
  }

  private static void hold(int object, PriorityQueue<Neighbour> objects, Search search) {
    Neighbour found = new Neighbour(object, search.known().to(object));
    if (search.query().allows(found.distance())) {
      objects.add(found);
      search.tell(() -> new Step.Held(found));
    }
  }

  @Override
  public Frontier frontier(Query query) {
    return Frontier.QUEUE;
  }

  @Override
  public Pseudocode pseudocode(Query query) {
    return Listings.fitted(
        query,
        "Incremental ranking",
        "Hjaltason and Samet 2003, 3.3",
        """
        queue the root
        while more objects are wanted:
          take e of {best} bound
          if e is an object: report e #report
          else open e: #open
            measure each object o in e #measure
              queue o at d(q,o) #hold
            drop children off limits #prune
            queue the other children #queue
        pause, keeping the queue #done
        """);
  }
}
