package org.metriscope.model.structure.hyperplane;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.pseudocode.Pseudocode;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.DepthFirst;
import org.metriscope.model.search.Listings;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;

/**
 * Brin's search (Hjaltason and Samet 2003, 6.2). Split points are measured one at a time, and each
 * one's ranges may eliminate others, with their cells, before they are measured. It uses the ranges
 * alone, not the hyperplanes.
 */
final class GnatSearch implements Procedure {
  @Override
  public List<Neighbour> run(Search search) {
    Deque<Branch> stack = new ArrayDeque<>(List.of(search.root()));
    while (!stack.isEmpty()) {
      Branch node = stack.pop();
      if (!search.survives(node)) {
        continue;
      }
      if (node.element().children().isEmpty()) {
        search.visit(node);
      } else {
        search.open(node);
        DepthFirst.pushAll(cellsOf(eliminate(node, search), search), stack, search);
      }
    }
    return search.answer();
  }

  /** The split points that survive, all of them measured. */
  private static List<Branch> eliminate(Branch node, Search search) {
    List<Branch> alive = node.element().children().stream().map(node::inheritedBy).toList();
    for (int splitPoint : node.element().pivots()) {
      if (alive.stream().anyMatch(entry -> entry.element().head() == splitPoint)) {
        search.measure(splitPoint, true);
        search.offer(splitPoint);
        alive =
            alive.stream()
                .map(entry -> byRanges(entry, range -> range.pivot() == splitPoint, search))
                .filter(search::survives)
                .toList();
      }
    }
    return alive;
  }

  private static List<Branch> cellsOf(List<Branch> entries, Search search) {
    return entries.stream()
        .filter(entry -> !entry.element().isObjectEntry())
        .map(entry -> byRanges(entry.inheritedBy(entry.element().body()), range -> true, search))
        .sorted(search.query().branchOrder())
        .toList();
  }

  private static Branch byRanges(Branch branch, Predicate<Constraint> wanted, Search search) {
    Branch bounded = branch;
    for (Constraint constraint : branch.element().constraints()) {
      if (constraint.rule() == Rule.RANGE && wanted.test(constraint)) {
        bounded = bounded.tightened(constraint, search.known());
      }
    }
    return bounded;
  }

  @Override
  public Frontier frontier(Query query) {
    return Frontier.STACK;
  }

  @Override
  public Pseudocode pseudocode(Query query) {
    return Listings.fitted(
        query,
        "GNAT search",
        "Brin 1995, as in Hjaltason and Samet 2003, 6.2",
        """
        {start}; search(root)
        search(node): P ← its split points #open
          for each p still in P:
            measure p #measure
              {accept} #accept
            for each e in P, by p's range:
              if {fails}: drop e and its cell #filter
          for each cell e left in P: #queue
            if {fails}: prune e #prune
            else search(e)
        return the objects kept #done
        """);
  }
}
