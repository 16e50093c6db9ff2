package org.metriscope.model.search;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.metriscope.model.pseudocode.Pseudocode;

/**
 * Depth-first search: the range query of Hjaltason and Samet 2003, 3.1, and with a radius that
 * shrinks, the branch and bound of 3.2.1. The stack is explicit, so no tree is too deep for it.
 */
public final class DepthFirst implements Procedure {
  @Override
  public List<Neighbour> run(Search search) {
    Comparator<Branch> bestFirst = search.query().branchOrder();
    Deque<Branch> stack = new ArrayDeque<>();
    stack.push(search.root());
    while (!stack.isEmpty()) {
      Branch branch = stack.pop();
      if (search.survives(branch)) {
        search.visit(branch);
        List<Branch> children = search.children(branch);
        // Promising children first make the radius shrink early. A range has nothing to gain.
        if (children.size() > 1 && search.query().kind() != Query.Kind.RANGE) {
          sort(children, bestFirst);
        }
        pushAll(children, stack, search);
      }
    }
    return search.answer();
  }

  /** Two children are the common case, and far too few for the library's sort. */
  private static void sort(List<Branch> children, Comparator<Branch> order) {
    if (children.size() > 2) {
      children.sort(order);
    } else if (order.compare(children.get(1), children.get(0)) < 0) {
      Collections.swap(children, 0, 1);
    }
  }

  /** Pushes branches so that the first of them ends on top. */
  public static void pushAll(List<Branch> branches, Deque<Branch> stack, Search search) {
    for (int i = branches.size() - 1; i >= 0; i--) {
      stack.push(branches.get(i));
      search.queued(branches.get(i));
    }
  }

  @Override
  public Frontier frontier(Query query) {
    return Frontier.STACK;
  }

  @Override
  public Pseudocode pseudocode(Query query) {
    boolean range = query.kind() == Query.Kind.RANGE;
    return Listings.fitted(
        query,
        "Depth-first",
        "Hjaltason and Samet 2003, " + (range ? "3.1" : "3.2.1"),
        """
        {start}; push the root
        while the stack is not empty:
          pop e
          if {fails}: prune e #prune
          else open e: #open
            measure each object o in e #measure
              {accept} #accept
            push e's children{sorted} #queue
        return the objects kept #done
        """
            .replace("{sorted}", range ? "" : ", best on top"));
  }
}
