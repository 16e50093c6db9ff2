package org.metriscope.model.structure.table;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Ids;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.PivotTable;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Shell;

/**
 * A pivot table as a hierarchy: a root that holds the pivots, and a row for each other object, in
 * file order.
 */
final class TableFile {
  private final Construction construction;
  private final int rootId;
  private final int[] rowIds;
  private @Nullable PivotTable table;
  private IntFunction<List<Shell>> rowOf = object -> List.of();
  private int[] fileOrder;

  /**
   * Chooses and measures the pivots. If {@code sorted}, the best comes first, and the rows follow
   * it.
   */
  TableFile(Construction construction, int count, Parameter<Selection> select, boolean sorted) {
    this.construction = construction;
    this.rootId = construction.nextId();
    this.fileOrder = construction.objects();
    this.rowIds = Arrays.stream(fileOrder).map(object -> construction.nextId()).toArray();
    construction.show(this::freeze);
    Pivots pivots = new Pivots(construction, select);
    PivotTable filled = PivotTable.choose(pivots, count, construction, rootId);
    table = filled;
    rowOf = filled::row;
    filled.fill(construction, rootId);
    if (sorted && construction.size() > 0) {
      if (!pivots.areRanked()) {
        filled.preferMostCentral();
      }
      sort(Comparator.comparingDouble(object -> filled.column(0)[object]));
    }
  }

  PivotTable table() {
    return requireNonNull(table);
  }

  /** The order must begin with the first pivot. */
  void sort(Comparator<Integer> order) {
    fileOrder = Ids.list(fileOrder).stream().sorted(order).mapToInt(object -> object).toArray();
    construction.tell(() -> new BuildStep.Sorted(rootId, table().pivots()[0]));
  }

  /** Stores each row in so many bits, and no longer exactly. */
  void approximate(IntFunction<List<Shell>> rough, int bits) {
    rowOf = rough;
    construction.tell(() -> new BuildStep.Approximated(rootId, fileOrder.length, bits));
  }

  /** Pivots are measured first anyway, so they need no rows. */
  Element freeze() {
    int[] pivots = table == null ? new int[0] : table.pivots().clone();
    int[] held = Arrays.stream(pivots).filter(pivot -> pivot < fileOrder.length).toArray();
    List<Element> rows =
        Arrays.stream(Ids.without(fileOrder, held))
            .mapToObj(
                object ->
                    new Element(
                        rowIds[object],
                        Element.Kind.ENTRY,
                        rowOf.apply(object),
                        new int[0],
                        new int[] {object},
                        List.of()))
            .toList();
    return new Element(rootId, Element.Kind.NODE, List.of(), pivots, held, rows);
  }
}
