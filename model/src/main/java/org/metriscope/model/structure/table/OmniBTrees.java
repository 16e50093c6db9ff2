package org.metriscope.model.structure.table;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.pseudocode.Pseudocode;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Index;
import org.metriscope.model.search.Listings;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;
import org.metriscope.model.search.Step;

/**
 * The OMNI B-trees (Digout 2004, 2.2): one sorted list for each pivot, standing in for a B-tree's
 * leaves. A range query takes a run of each, and measures what all runs share. For k objects a
 * small radius is tried, and enlarged until it holds them.
 */
public final class OmniBTrees implements Procedure {
  private static final Parameter<Integer> PIVOTS =
      new Parameter.Whole("pivots", 1, 64, 3, "Pivots, each with its sorted list.");
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.HF);

  public static final Structure STRUCTURE =
      new Structure(
          "omni-btree",
          "OMNI B-trees",
          "A sorted list for each pivot; candidates are what their runs share.",
          "Santos Filho et al. 2001, as in Digout 2004, 2.2",
          List.of(PIVOTS, SELECT, Selection.PICKED),
          Oseq.FILLING + "sort a list by each pivot, and return them #done\n",
          OmniBTrees::build);

  private final List<SortedRows> lists;

  private OmniBTrees(Element root) {
    lists =
        IntStream.range(0, root.pivots().length)
            .mapToObj(column -> SortedRows.by(column, root.children()))
            .toList();
  }

  private static Index build(Construction construction) {
    Element root = new TableFile(construction, construction.get(PIVOTS), SELECT, false).freeze();
    return Index.of(root, new OmniBTrees(root));
  }

  @Override
  public List<Neighbour> run(Search search) {
    Branch root = search.root();
    search.visit(root);
    Set<Element> seen = new HashSet<>();
    boolean isSettled = root.element().children().isEmpty();
    for (long reach = search.query().k(); !isSettled; reach *= 2) {
      double radius = trialRadius(reach, search);
      List<Branch> candidates =
          sharedByAllRuns(radius, search).stream()
              .filter(seen::add)
              .map(row -> root.child(row, search.known()))
              .toList();
      candidates.forEach(search::queued);
      for (Branch row : candidates) {
        if (search.survives(row)) {
          search.visit(row);
        }
      }
      isSettled = search.radius() <= radius;
    }
    search.skipped(
        known ->
            root.element().children().stream()
                .filter(row -> !seen.contains(row))
                .map(row -> root.child(row, known)));
    return search.answer();
  }

  /** For k objects: one that takes in about so many rows on each side of q in the first list. */
  private double trialRadius(long reach, Search search) {
    SortedRows first = lists.get(0);
    if (search.query().seeksFarthest()) {
      return Double.POSITIVE_INFINITY;
    }
    if (search.query().kind() == Query.Kind.RANGE || reach >= first.size()) {
      return search.radius();
    }
    int place = first.placeOf(search.known());
    double below = first.at((int) Math.max(0, place - reach)).lowerBound(search.known());
    double above =
        first.at((int) Math.min(first.size() - 1, place + reach)).lowerBound(search.known());
    return Math.min(search.radius(), Math.max(0, Math.max(below, above)));
  }

  private Set<Element> sharedByAllRuns(double radius, Search search) {
    Set<Element> shared = new LinkedHashSet<>(lists.get(0).within(radius, search.known()));
    for (SortedRows list : lists) {
      if (!search.query().seeksFarthest()) {
        search.tell(() -> new Step.RingLaid(list.at(0).pivot(), radius));
      }
      shared.retainAll(new HashSet<>(list.within(radius, search.known())));
    }
    return shared;
  }

  @Override
  public Frontier frontier(Query query) {
    return Frontier.LIST;
  }

  @Override
  public Pseudocode pseudocode(Query query) {
    return Listings.fitted(
        query,
        "OMNI B-tree search",
        "Digout 2004, 2.2",
        """
        {start}; measure the pivots #pivot
        with a radius that grows until it reaches r:
          look up each pivot's run #ring
          the rows in all runs are candidates #queue
          for each: #open
            measure its object o #measure
            {accept} #accept
        every other row e has {fails} #filter
        return the objects kept #done
        """);
  }
}
