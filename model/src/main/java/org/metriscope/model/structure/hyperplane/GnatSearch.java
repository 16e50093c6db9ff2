package org.metriscope.model.structure.hyperplane;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

  /** The entries, with null for those eliminated. The others are measured. */
  private static @Nullable Branch[] eliminate(Branch node, Search search) {
    int[] splitPoints = node.element().pivots();
    @Nullable Branch[] alive = new Branch[splitPoints.length];
    Arrays.setAll(alive, j -> node.inheritedBy(node.element().children().get(j)));
    for (int i = 0; i < splitPoints.length; i++) {
      if (alive[i] != null) {
        search.measure(splitPoints[i], true);
        search.offer(splitPoints[i]);
        for (int j = 0; j < alive.length; j++) {
          Branch entry = alive[j];
          if (entry != null) {
            entry =
                i == j ? entry : entry.tightened(Gnat.range(entry.element(), i, j), search.known());
            alive[j] = search.survives(entry) ? entry : null;
          }
        }
      }
    }
    return alive;
  }

  private static List<Branch> cellsOf(@Nullable Branch[] entries, Search search) {
    List<Branch> cells = new ArrayList<>();
    for (Branch entry : entries) {
      if (entry != null && !entry.element().isObjectEntry()) {
        Element cell = entry.element().body();
        cells.add(entry.inheritedBy(cell).tightened(Gnat.ownRange(cell), search.known()));
      }
    }
    cells.sort(search.query().branchOrder());
    return cells;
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
