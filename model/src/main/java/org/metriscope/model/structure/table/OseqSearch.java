package org.metriscope.model.structure.table;

import java.util.List;
import org.metriscope.model.build.Ids;
import org.metriscope.model.pseudocode.Pseudocode;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Listings;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;
import org.metriscope.model.search.Step;

/**
 * The OSEQ scans (Digout 2004, Figs. 36, 43 and 46): lay each pivot's ring, and then measure what
 * is left in file order. Fig. 36 nests its two loops the other way round, which leaves the same
 * candidates. The paper has only range queries; for k objects the radius shrinks during the scan.
 */
record OseqSearch(String section, OmniFiles files) implements Procedure {
  @Override
  public List<Neighbour> run(Search search) {
    Branch root = search.root();
    search.visit(root);
    List<Branch> candidates = root.element().children().stream().map(root::inheritedBy).toList();

    for (int pivot : search.pivotsInUse()) {
      int column = Ids.list(root.element().pivots()).indexOf(pivot);
      files.readColumn(pivot, candidates, search.disk());
      search.tell(() -> new Step.RingLaid(pivot, search.radius()));
      candidates =
          candidates.stream()
              .map(row -> row.tightened(row.element().constraints().get(column), search.known()))
              .filter(search::survives)
              .toList();
    }
    candidates.forEach(search::queued);
    int previous = -1;
    for (Branch row : candidates) {
      if (search.survives(row)) {
        files.readOn(
            previous < 0 ? row.element().head() : previous, row.element().head(), search.disk());
        search.visit(row);
        previous = row.element().head();
      }
    }
    return search.answer();
  }

  @Override
  public Frontier frontier(Query query) {
    return Frontier.LIST;
  }

  @Override
  public Pseudocode pseudocode(Query query) {
    return Listings.fitted(
        query,
        "OSEQ scan",
        "Digout 2004, " + section,
        """
        {start}; measure the pivots #pivot
        for each pivot p in use: #choose
          lay the ring d(q,p) ± r #ring
          drop each row e if {fails} #filter
        the rows left are candidates #queue
        for each, in file order: #open
          measure its object o #measure
          {accept} #accept
        return the objects kept #done
        """);
  }
}
