package org.metriscope.model.structure.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.PivotTable;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.pseudocode.Pseudocode;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Index;
import org.metriscope.model.search.Listings;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;

/**
 * The fixed-queries array (Hjaltason and Samet 2003, 5.3): each object's distances to the pivots as
 * a few bits each, in one sorted array. There is no tree; a node of the fixed-height tree is a run
 * of the array, found by bisection.
 */
public final class FixedQueriesArray implements Procedure {
  private static final Parameter<Integer> PIVOTS =
      new Parameter.Whole("pivots", 1, 64, 3, "Pivots, from the most significant to the least.");
  private static final Parameter<Integer> BITS =
      new Parameter.Whole("bits", 1, 12, 3, "Bits for each distance.");
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.SEPARATED);

  public static final Structure STRUCTURE =
      new Structure(
          "fqa",
          "Fixed-queries array",
          "A few bits for each pivot distance, in one sorted array.",
          "Chávez, Marroquín and Navarro 2001, as in Hjaltason and Samet 2003, 5.3",
          List.of(PIVOTS, BITS, SELECT, Selection.PICKED),
          Oseq.FILLING
              + "keep only the number of each distance's slice #store\nsort the strings of numbers #sort\n"
              + Oseq.ENDING,
          FixedQueriesArray::build);

  /** A pivot's distances, from 0 to the greatest, in slices of equal width. */
  private record Slices(int pivot, IntToDoubleFunction distance, double width, int count) {
    int code(int object) {
      return (int) Math.min(count - 1, distance.applyAsDouble(object) / width);
    }

    Shell slice(int object) {
      return new Shell(pivot, code(object) * width, (code(object) + 1) * width, Rule.RING);
    }
  }

  private FixedQueriesArray() {}

  private static Index build(Construction construction) {
    TableFile file = new TableFile(construction, construction.get(PIVOTS), SELECT, false);
    PivotTable table = file.table();
    int count = 1 << construction.get(BITS);
    List<Slices> columns =
        IntStream.range(0, table.pivots().length)
            .mapToObj(
                place ->
                    new Slices(
                        table.pivots()[place],
                        object -> table.column(place)[object],
                        Arrays.stream(table.column(place)).max().orElseThrow() / count,
                        count))
            .toList();
    if (!columns.isEmpty()) {
      file.approximate(
          object -> columns.stream().map(column -> column.slice(object)).toList(),
          columns.size() * construction.get(BITS));
      file.sort(
          columns.stream()
              .map(column -> Comparator.<Integer>comparingInt(column::code))
              .reduce(Comparator::thenComparing)
              .orElseThrow());
    }
    return Index.of(file.freeze(), new FixedQueriesArray());
  }

  @Override
  public List<Neighbour> run(Search search) {
    search.visit(search.root());
    descend(search.root().element().children(), 0, search.root(), search);
    return search.answer();
  }

  /** The rows agree in all columns before this one, so they are sorted by it. */
  private static void descend(List<Element> rows, int column, Branch above, Search search) {
    if (column == search.root().element().pivots().length) {
      rows.stream()
          .map(above::inheritedBy)
          .forEach(
              row -> {
                if (search.survives(row)) {
                  search.visit(row);
                }
              });
      return;
    }
    SortedRows sorted = new SortedRows(rows, column);
    Map<Branch, List<Element>> runs = new TreeMap<>(search.query().branchOrder());
    for (int start = 0; start < rows.size(); ) {
      Shell slice = sorted.at(start);
      int end = sorted.first(other -> other.low() > slice.low());
      runs.put(
          above.inheritedBy(rows.get(start)).tightened(slice, search.known()),
          rows.subList(start, end));
      start = end;
    }
    runs.forEach(
        (bound, run) -> {
          if (search.mayHoldAnswer(bound)) {
            descend(run, column + 1, bound, search);
          } else {
            search.skipped(known -> run.stream().map(bound::inheritedBy));
          }
        });
  }

  @Override
  public Frontier frontier(Query query) {
    return Frontier.LIST;
  }

  @Override
  public Pseudocode pseudocode(Query query) {
    return Listings.fitted(
        query,
        "Fixed-queries array search",
        "Hjaltason and Samet 2003, 5.3",
        """
        {start}; measure the pivots #pivot
        search(run, i): bisect it by its i-th number
          for each part e, best first:
            if {fails}: skip it #filter
            else if numbers remain: search(e, i + 1)
            else take up each row: #open
              measure its object o #measure
              {accept} #accept
        return the objects kept #done
        """);
  }
}
