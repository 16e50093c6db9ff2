package org.metriscope.model.structure.hyperplane;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Ids;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.PivotTable;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.hierarchy.Tether;
import org.metriscope.model.search.Index;

/**
 * TLAESA (Hjaltason and Samet 2003, 9.3): a monotonous bisector tree whose centres are never
 * measured. A table of distances to a few pivots bounds each centre, and so its ball.
 */
public final class Tlaesa {
  private static final Parameter<Integer> PIVOTS =
      new Parameter.Whole("pivots", 1, 64, 4, "Pivots of the table.");
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.SEPARATED);

  public static final Structure STRUCTURE =
      new Structure(
          "tlaesa",
          "TLAESA",
          "A tree of balls whose centres are bounded by a pivot table, and not measured.",
          "Micó, Oncina and Carrasco 1996, as in Hjaltason and Samet 2003, 9.3",
          List.of(PIVOTS, SELECT, Selection.PICKED),
          """
      choose the table's pivots #pivot
      store d(p,o) for every object o #measure
      while some node has several objects:
        send each to its centre, or to the object farthest from that #join
        keep each side's radius #bound
      return the root #done
      """,
          construction -> new Tlaesa(construction).build());

  private final Construction construction;
  private final Draft root;
  private final PivotTable table;
  private final Map<Draft, Integer> centres = new HashMap<>();

  /** By object: its distance to the centre of the node that it is in. */
  private final double[] toCentre;

  private Tlaesa(Construction construction) {
    this.construction = construction;
    this.root = construction.root();
    this.table =
        PivotTable.among(
            new Pivots(construction, SELECT), construction.get(PIVOTS), construction, root.id());
    this.toCentre = new double[construction.size()];
  }

  private Index build() {
    root.setPivots(table.pivots());
    table.fill(construction, root.id());
    if (construction.size() > 0) {
      centres.put(root, table.pivots()[0]);
      System.arraycopy(table.column(0), 0, toCentre, 0, toCentre.length);
      Construction.grow(root, this::divide);
    }
    return Index.of(root.freeze());
  }

  private List<Draft> divide(Draft node) {
    int[] members = node.objects();
    int[] pair = {
      requireNonNull(centres.remove(node)), Ids.best(members, object -> toCentre[object])
    };
    if (members.length == 1) {
      return List.of();
    }

    Cells cells =
        new Cells(
            pair,
            members,
            new double[][] {
              Arrays.stream(members).mapToDouble(object -> toCentre[object]).toArray(),
              construction.distances(pair[1], members)
            });
    if (cells.members(0).length == 0 || cells.members(1).length == 0) {
      return List.of();
    }
    node.keep();
    List<Shell> balls = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      int[] joined = cells.members(side);
      double[] distances = cells.distances(side, side).toArray();
      IntStream.range(0, joined.length)
          .forEach(place -> toCentre[joined[place]] = distances[place]);
      balls.add(Shell.covering(pair[side], Arrays.stream(distances).max().orElseThrow()));
      centres.put(
          node.addNode(
              joined.length == 1 ? table.row(joined[0]) : tethered(balls.get(side)), joined),
          pair[side]);
    }
    construction.tell(() -> cells.step(node.id()));
    construction.tell(() -> new BuildStep.Bounded(node.id(), balls));
    return node.children();
  }

  private List<Tether> tethered(Shell ball) {
    return table.row(ball.pivot()).stream()
        .map(stored -> new Tether(stored.pivot(), stored.low(), ball.high()))
        .toList();
  }
}
