package org.metriscope.model.structure.ball;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.pseudocode.Pseudocode;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.DepthFirst;
import org.metriscope.model.search.Listings;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;
import org.metriscope.model.space.Distances;

/**
 * Searches q's side first. The band was searched with it, so the other side matters only for what
 * lies beyond the band.
 */
final class PostOfficeSearch implements Procedure {
  @Override
  public List<Neighbour> run(Search search) {
    Deque<Branch> stack = new ArrayDeque<>(List.of(search.root()));
    while (!stack.isEmpty()) {
      Branch branch = stack.pop();
      if (search.survives(branch)) {
        search.visit(branch);
        List<Branch> sides = search.children(branch);
        if (sides.size() == 2
            && sides.get(0).element().constraints().get(0) instanceof Shell inner
            && inner.rule() == Rule.BANDED_CUTOFF) {
          sides = nearSideFirst(sides.get(0), sides.get(1), search.known());
        } else {
          sides.sort(search.query().branchOrder());
        }
        DepthFirst.pushAll(sides, stack, search);
      }
    }
    return search.answer();
  }

  private static List<Branch> nearSideFirst(Branch inner, Branch outer, Distances known) {
    Shell ball = (Shell) inner.element().constraints().get(0);
    double bandStart = ((Shell) outer.element().constraints().get(0)).low();
    return known.to(ball.pivot()) <= (bandStart + ball.high()) / 2
        ? List.of(
            inner,
            outer.tightened(
                new Shell(ball.pivot(), ball.high(), Double.POSITIVE_INFINITY, Rule.OVERLAP),
                known))
        : List.of(
            outer, inner.tightened(new Shell(ball.pivot(), 0, bandStart, Rule.OVERLAP), known));
  }

  @Override
  public Frontier frontier(Query query) {
    return Frontier.STACK;
  }

  @Override
  public Pseudocode pseudocode(Query query) {
    return Listings.fitted(
        query,
        "Post-office search",
        "Hjaltason and Samet 2003, 5.3",
        """
        {start}; push the root
        while the stack is not empty: pop e
          if {fails}: prune e #prune
          else open e: #open
            measure each object o in e #measure
            {accept} #accept
            push the far side less the band, then q's side #queue
        return the objects kept #done
        """);
  }
}
