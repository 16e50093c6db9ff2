package org.metriscope.model.structure.table;

import java.util.List;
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
import org.metriscope.model.space.Distances;

/**
 * Shapiro's method (Hjaltason and Samet 2003, 9.3): a pivot table sorted by its first pivot,
 * searched outward from the query's place, row by row.
 */
public final class Shapiro implements Procedure {
  private static final Parameter<Integer> PIVOTS =
      new Parameter.Whole("pivots", 1, 64, 3, "Pivots that each row is tested with.");
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.SEPARATED);

  public static final Structure STRUCTURE =
      new Structure(
          "shapiro",
          "Shapiro's list",
          "A pivot table sorted by one pivot, searched outward from the query's place.",
          "Shapiro 1977, as in Hjaltason and Samet 2003, 9.3",
          List.of(PIVOTS, SELECT, Selection.PICKED),
          Oseq.FILLING + Oseq.SORTING + Oseq.ENDING,
          construction ->
              Index.of(
                  new TableFile(construction, construction.get(PIVOTS), SELECT, true).freeze(),
                  new Shapiro()));

  private Shapiro() {}

  @Override
  public List<Neighbour> run(Search search) {
    Branch root = search.root();
    search.visit(root);
    SortedRows list = new SortedRows(root.element().children(), 0);
    int up = list.placeOf(search.known());
    int down = up - 1;
    boolean goesUp =
        down < 0
            || (up < list.size()
                && list.at(up).lowerBound(search.known())
                    <= list.at(down).lowerBound(search.known()));
    for (; down >= 0 || up < list.size(); goesUp = !goesUp) {
      if (goesUp && up < list.size()) {
        up = tryRow(list, up, list.rows().subList(up, list.size()), search) ? up + 1 : list.size();
      } else if (!goesUp && down >= 0) {
        down = tryRow(list, down, list.rows().subList(0, down + 1), search) ? down - 1 : -1;
      }
    }
    return search.answer();
  }

  /** False if the first pivot rules the row out, and with it the rest in its direction. */
  private static boolean tryRow(SortedRows list, int place, List<Element> rest, Search search) {

    Element row = list.rows().get(place);
    if (!search.query().seeksFarthest()
        && search.query().verdict(byFirstPivot(row, search.known()), search.radius())
            == Query.Verdict.OUTSIDE_RADIUS) {
      search.skipped(known -> rest.stream().map(beyond -> byFirstPivot(beyond, known)));
      return false;
    }
    Branch bounded = search.root().child(row, search.known());
    if (search.survives(bounded)) {
      search.visit(bounded);
    }
    return true;
  }

  private static Branch byFirstPivot(Element row, Distances known) {
    return Branch.unbounded(row).tightened(row.constraints().get(0), known);
  }

  @Override
  public Frontier frontier(Query query) {
    return Frontier.LIST;
  }

  @Override
  public Pseudocode pseudocode(Query query) {
    return Listings.fitted(
        query,
        "Shapiro's search",
        "Hjaltason and Samet 2003, 9.3",
        """
        {start}; measure the pivots #pivot
        from q's place, up and down in turn:
          if {fails}: skip row e; by the first pivot, all beyond it too #filter
          else take it up: #open
            measure its object o #measure
            {accept} #accept
        return the objects kept #done
        """);
  }
}
