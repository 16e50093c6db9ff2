package org.metriscope.model.structure.table;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.metriscope.model.pseudocode.Pseudocode;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Listings;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;

/**
 * The M-Grid's own search (Digout 2004, 4.2). Clusters are taken in order of their means' distance
 * from the query's cell on the grid. One is read whole unless none of its occupied cells is in
 * reach.
 *
 * @param means by the id of a cluster, its mean in ring numbers
 */
record MGridSearch(List<Rings> rings, Map<Integer, double[]> means) implements Procedure {
  @Override
  public List<Neighbour> run(Search search) {
    Branch root = search.root();
    search.open(root);
    int[] pivots = root.element().pivots();
    double[] queryCell = new double[pivots.length];
    for (int place = 0; place < pivots.length; place++) {
      search.measure(pivots[place], true);
      queryCell[place] = rings.get(place).ringAt(search.known().to(pivots[place]));
    }
    List<Branch> active =
        root.element().children().stream()
            .sorted(
                Comparator.comparingDouble(
                    cluster -> KMeans.gap(queryCell, requireNonNull(means.get(cluster.id())))))
            .map(cluster -> boundedByCells(root.inheritedBy(cluster), search))
            .toList();
    active.forEach(search::queued);
    for (active = surviving(active, search);
        !active.isEmpty();
        active = surviving(active.subList(1, active.size()), search)) {
      read(active.get(0), search);
    }
    return search.answer();
  }

  private static List<Branch> surviving(List<Branch> clusters, Search search) {
    return clusters.stream().filter(search::survives).toList();
  }

  /** A cluster is as near as its nearest cell, and as far as its farthest. */
  private static Branch boundedByCells(Branch cluster, Search search) {
    List<Branch> cells = search.children(cluster);
    Branch nearest = Collections.min(cells, Comparator.comparingDouble(Branch::lower));
    Branch farthest = Collections.max(cells, Comparator.comparingDouble(Branch::upper));
    return new Branch(
        cluster.element(),
        nearest.lower(),
        nearest.lowerBy(),
        farthest.upper(),
        farthest.upperBy(),
        nearest.ownLower());
  }

  private static void read(Branch cluster, Search search) {
    search.open(cluster);
    for (Branch cell : search.children(cluster)) {
      search.open(cell);
      for (int object : cell.element().objects()) {
        search.measure(object, false);
        search.offer(object);
      }
    }
  }

  @Override
  public Frontier frontier(Query query) {
    return Frontier.LIST;
  }

  @Override
  public Pseudocode pseudocode(Query query) {
    return Listings.fitted(
        query,
        "M-Grid search",
        "Digout 2004, 4.2",
        """
        {start}; measure the pivots #pivot
        list the clusters by their means' distance from q's cell #queue
        while a cluster is listed:
          prune each e if {fails} in all its cells #prune
          read the first, cell by cell: #open
            measure every object o #measure
            {accept} #accept
        return the objects kept #done
        """);
  }
}
