package org.metriscope.model.structure.hyperplane;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.pseudocode.Pseudocode;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Listings;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;
import org.metriscope.model.search.ShownStack;
import org.metriscope.model.space.Distances;
import org.metriscope.model.structure.hyperplane.SplitPoints.Cell;

/**
 * Brin's search (Hjaltason and Samet 2003, 6.2). Split points are measured one at a time, and each
 * one's ranges may eliminate others, with their cells, before they are measured. It uses the ranges
 * alone, not the hyperplanes.
 */
final class GnatSearch implements Procedure {
  private final GnatNode root;
  private final int mostSplitPoints;

  GnatSearch(GnatNode root, int mostSplitPoints) {
    this.root = root;
    this.mostSplitPoints = mostSplitPoints;
  }

  @Override
  public List<Neighbour> run(Search search) {
    ShownStack shown = new ShownStack(search);
    SplitPoints splitPoints = new SplitPoints(mostSplitPoints, search, shown);
    Deque<Cell> stack = new ArrayDeque<>();
    stack.push(new Cell(root, 0, 0, Double.POSITIVE_INFINITY, 0));
    while (!stack.isEmpty()) {
      Cell cell = stack.pop();
      if (!search.mayHoldAnswer(cell.lower(), cell.upper())) {
        shown.prune();
        continue;
      }
      shown.open();
      if (cell.node().isLeaf()) {
        for (int object : cell.node().points) {
          search.meet(object, false);
        }
      } else {
        List<Cell> left = splitPoints.eliminateIn(cell);
        for (int i = left.size() - 1; i >= 0; i--) {
          stack.push(left.get(i));
          shown.push(left.get(i).place(), GnatSearch::cellOf);
        }
      }
    }
    return search.answer();
  }

  private static Branch cellOf(Branch entry, Distances known) {
    Element cell = entry.element().body();
    return entry.inheritedBy(cell).tightened(Gnat.ownRange(cell), known);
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
