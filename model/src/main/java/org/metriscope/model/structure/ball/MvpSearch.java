package org.metriscope.model.structure.ball;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.metriscope.model.pseudocode.Pseudocode;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.DepthFirst;
import org.metriscope.model.search.Listings;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;

/**
 * The mvp-tree's own search (Bozkaya and Özsoyoğlu 1999, 4.3): depth-first, with branches and leaf
 * entries taken as they are stored, unsorted. The paper gives it for a range; for k objects the
 * radius shrinks. Its steps 3.2 and 3.3 are misprinted; the tests here are those of its 3.3.
 */
final class MvpSearch implements Procedure {
  @Override
  public List<Neighbour> run(Search search) {
    Deque<Branch> stack = new ArrayDeque<>(List.of(search.root()));
    while (!stack.isEmpty()) {
      Branch node = stack.pop();
      search.visit(node);
      List<Branch> reachable = new ArrayList<>();
      for (Branch child : search.children(node)) {
        if (!search.survives(child)) {
          continue;
        }
        if (child.element().isObjectEntry()) {
          search.visit(child);
        } else {
          reachable.add(child);
        }
      }
      DepthFirst.pushAll(reachable, stack, search);
      while (!stack.isEmpty() && !search.survives(stack.element())) {
        stack.pop();
      }
    }
    return search.answer();
  }

  @Override
  public Frontier frontier(Query query) {
    return Frontier.STACK;
  }

  @Override
  public Pseudocode pseudocode(Query query) {
    return Listings.fitted(
        query,
        "mvp-tree search",
        "Bozkaya and Özsoyoğlu 1999, 4.3",
        """
        {start}; search(root)
        search(node): #open
          measure its vantage points #pivot
            {accept} #accept
          if a leaf, for each entry e:
            if {fails}: skip e #filter
            else measure it #measure
          else for each branch e in turn:
            if {fails}: prune e #prune
            else search(e) #queue
        return the objects kept #done
        """);
  }
}
