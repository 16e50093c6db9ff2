package org.metriscope.model.structure.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metriscope.model.build.Ids;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.pseudocode.Pseudocode;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.DepthFirst;
import org.metriscope.model.search.Listings;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;

/**
 * The sa-tree's own search (Hjaltason and Samet 2003, 8.2). An object under b is no farther from b
 * than from any ancestor, or any ancestor's neighbour. So the nearest of all those to q bounds b's
 * subtree, and not just the nearest of b's siblings.
 */
final class SaSearch implements Procedure {
  @Override
  public List<Neighbour> run(Search search) {
    Deque<Branch> stack = new ArrayDeque<>(List.of(search.root()));
    Map<Element, Integer> nearestAbove = new HashMap<>();
    while (!stack.isEmpty()) {
      Branch branch = stack.pop();
      Integer inherited = nearestAbove.remove(branch.element());
      if (!search.survives(branch)) {
        continue;
      }
      search.visit(branch);
      List<Branch> children = search.children(branch);
      if (!children.isEmpty()) {
        int[] rivals =
            inherited == null
                ? branch.element().pivots()
                : Ids.plus(branch.element().pivots(), inherited);
        int nearest = Ids.best(rivals, rival -> -search.known().to(rival));
        children.replaceAll(
            child ->
                child.tightened(
                    new Closer(child.element().pivots()[0], nearest, true), search.known()));
        children.sort(search.query().branchOrder());
        children.forEach(child -> nearestAbove.put(child.element(), nearest));
        DepthFirst.pushAll(children, stack, search);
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
        "sa-tree search",
        "Hjaltason and Samet 2003, 8.2",
        """
        {start}; push the root
        while the stack is not empty: pop e
          if {fails}: prune e #prune
          else walk to e: #open
            measure its neighbours #measure
            {accept} #accept
            push them, each bounded by the nearest object on the way #queue
        return the objects kept #done
        """);
  }
}
