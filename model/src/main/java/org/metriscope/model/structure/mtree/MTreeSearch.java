package org.metriscope.model.structure.mtree;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.pseudocode.Pseudocode;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.BranchQueue;
import org.metriscope.model.search.Listings;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Promises;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;

/**
 * The M-tree's own searches (Ciaccia, Patella and Zezula 1997, 3.2). Unlike the generic ones they
 * deal with all of a node's entries at once, and take an object into the answer only in its leaf. A
 * range is searched depth-first. For k objects the search is best-first, and the upper bounds of
 * subtrees shrink the radius before any object is found.
 */
final class MTreeSearch implements Procedure {
  @Override
  public List<Neighbour> run(Search search) {
    boolean isRange = search.query().kind() == Query.Kind.RANGE;
    Queue<Branch> waiting =
        isRange ? Collections.asLifoQueue(new ArrayDeque<>()) : new BranchQueue(search.query());
    Promises promises = new Promises(search);
    waiting.add(search.root());
    while (!waiting.isEmpty() && search.mayHoldAnswer(waiting.element())) {
      Branch node = waiting.remove();
      promises.withdraw(node);
      search.open(node);
      for (int object : node.element().objects()) {
        take(object, search, promises);
      }
      for (int place = 0; place < node.element().childCount(); place++) {
        Element entry = node.element().child(place);
        if (!mayHoldAnswer(node, entry, search)) {
          if (search.isTraced()) {
            search.pruned(List.of(node.child(entry, search.shown())));
          }
        } else if (entry.isObjectEntry()) {
          take(entry.head(), search, promises);
        } else {
          search.measure(entry.head(), true);
          if (mayHoldAnswer(node, entry.body(), search)) {
            Branch subtree = subtree(node, entry, search);
            waiting.add(subtree);
            search.queued(subtree);
            promises.add(subtree);
          } else if (search.isTraced()) {
            search.pruned(List.of(subtree(node, entry, search)));
          }
        }
      }
    }
    search.stopped(waiting);
    return search.answer();
  }

  /**
   * The test of an entry's parent distance, or of its subtree's ball. Most fail, so no branch is
   * made for it.
   */
  private static boolean mayHoldAnswer(Branch node, Element below, Search search) {
    Shell shell = below.onlyShell();
    boolean leavesRoom =
        shell != null
            ? leavesRoom(shell, search)
            : below.constraints().isEmpty() || leavesRoom(below.constraints().get(0), search);
    return leavesRoom && search.mayHoldAnswer(node);
  }

  private static boolean leavesRoom(Constraint constraint, Search search) {
    return search.mayHoldAnswer(
        constraint.lowerBound(search.known()), constraint.upperBound(search.known()));
  }

  private static Branch subtree(Branch node, Element entry, Search search) {
    return node.child(entry, search.shown()).child(entry.body(), search.shown());
  }

  private static void take(int object, Search search, Promises promises) {
    search.measure(object, false);
    search.offer(object);
    promises.add(search.known().to(object));
  }

  @Override
  public Frontier frontier(Query query) {
    return query.kind() == Query.Kind.RANGE ? Frontier.STACK : Frontier.QUEUE;
  }

  @Override
  public Pseudocode pseudocode(Query query) {
    boolean isRange = query.kind() == Query.Kind.RANGE;
    return Listings.fitted(
        query,
        "M-tree search",
        "Ciaccia, Patella and Zezula 1997, 3.2." + (isRange ? 1 : 2),
        """
        {start}; the root waits
        while a node waits:
        """
            + (isRange
                ? "  take the latest #open\n"
                : """
          take e of {best} bound #open
          if {fails}: stop #stop
        """)
            + """
          for each of its entries e:
            by the parent distance (Lemma 3.2), if {fails}: skip e #filter
            measure e's object #measure
            in a leaf: {accept} #accept
            else by e's ball (Lemma 3.1), if {fails}: prune e #prune
            else e waits #queue
        """
            + (Promises.applyTo(query) ? "      upper(e) may shrink r #tighten\n" : "")
            + "return the objects kept #done\n");
  }
}
