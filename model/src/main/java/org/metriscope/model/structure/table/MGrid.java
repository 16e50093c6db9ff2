package org.metriscope.model.structure.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.ByDistance;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Pages;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.search.Index;

/**
 * The metric grid (Digout 2004, 4.1 and 4.3). Rings of equal count around each pivot cross to form
 * cells, and k-means groups the cells into clusters that are stored together. Only occupied cells
 * are kept, since there are rings to the power of pivots in all. An update takes one distance a
 * pivot.
 */
public final class MGrid {
  private static final Parameter<Integer> PIVOTS =
      new Parameter.Whole("pivots", 1, 32, 2, "Pivots, each with its own rings.");
  private static final Parameter<Integer> RINGS =
      new Parameter.Whole("rings", 2, 256, 6, "Rings around each pivot.");
  private static final Parameter<Integer> CLUSTERS =
      new Parameter.Whole("clusters", 1, 10_000, 6, "Clusters that the cells are grouped into.");
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.INCREMENTAL);
  private static final int MOST_ROUNDS = 30;

  public static final Structure STRUCTURE =
      new Structure(
              "mgrid",
              "M-Grid",
              "Rings around a few pivots form a grid, whose cells are stored in clusters.",
              "Digout 2004, 4",
              List.of(PIVOTS, RINGS, CLUSTERS, SELECT, Selection.PICKED, Pages.OBJECTS, Pages.SIZE),
              """
      choose the pivots #pivot
      for each pivot p:
        measure d(p,o) for every object o #measure
        cut rings of equal count #cut
      put each object in its cell #join
      until no cell moves:
        send each cell to the nearest mean, and recompute the means #cluster
      to update: find o's cell by its rings #seek
        add o to the cell's cluster, #store
        or remove it; recompute the mean #remove
      return the grid #done
      """,
              construction -> new MGrid(construction).build())
          .with(Structure.Trait.DYNAMIC);

  private final Construction construction;
  private final Draft root;
  private final List<Rings> rings = new ArrayList<>();
  private final Grid grid;

  private MGrid(Construction construction) {
    this.construction = construction;
    this.root = construction.root();
    if (construction.size() > 0) {
      root.setPivots(
          new Pivots(construction, SELECT).forTable(construction.get(PIVOTS), root.id()));
    }
    int[] objects = construction.objects();
    List<Map<Integer, Integer>> ringOf =
        Arrays.stream(root.pivots()).mapToObj(pivot -> cutRings(pivot, objects)).toList();
    this.grid = new Grid(construction, root.id(), root.pivots(), rings);
    for (int object : objects) {
      grid.add(object, ringOf.stream().map(ring -> requireNonNull(ring.get(object))).toList());
    }
  }

  /** Adds a pivot's rings, and returns each object's. */
  private Map<Integer, Integer> cutRings(int pivot, int[] objects) {
    ByDistance sorted = ByDistance.measure(pivot, objects, construction);
    construction.tell(() -> new BuildStep.Measured(root.id(), List.of(pivot), objects.length));
    List<ByDistance.Part> parts =
        sorted.cut(
            Math.min(objects.length, construction.get(RINGS)),
            ByDistance.Cut.MEDIAN,
            ByDistance.Bounds.CUTOFF,
            Rule.RING);
    Map<Integer, Integer> ringOf = new HashMap<>();
    for (int ring = 0; ring < parts.size(); ring++) {
      for (int object : parts.get(ring).members().objects()) {
        ringOf.put(object, ring);
      }
    }
    rings.add(
        new Rings(
            parts.stream().map(ByDistance.Part::shell).toList(),
            sorted.distance(objects.length - 1)));
    construction.tell(() -> ByDistance.step(root.id(), parts, ByDistance.Cut.MEDIAN, 1));
    return ringOf;
  }

  private Index build() {
    construction.show(grid::freeze);
    construction.tell(
        () ->
            new BuildStep.CellsFilled(
                root.id(),
                grid.occupied(),
                rings.stream()
                    .mapToDouble(pivot -> pivot.shells().size())
                    .reduce(1, (a, b) -> a * b)));
    KMeans clustering = grid.startClustering(construction.get(CLUSTERS));
    boolean isSettled = grid.occupied() == 0;
    for (int round = 1; round <= MOST_ROUNDS && !isSettled; round++) {
      BuildStep.Clustered step =
          new BuildStep.Clustered(root.id(), round, clustering.clusters(), clustering.round());
      grid.follow(clustering);
      construction.tell(() -> step);
      isSettled = step.cellsMoved() == 0;
    }
    grid.endClustering();
    construction.applyEdits(this::insert, this::delete);
    Element clusters = grid.freeze();
    return Index.of(
        clusters,
        new MGridSearch(rings, grid.means()),
        new ClusterFile(clusters, Pages.objects(construction)));
  }

  private List<Integer> addressOf(int object) {
    construction.accessPages(2);
    return IntStream.range(0, rings.size())
        .mapToObj(
            place ->
                rings
                    .get(place)
                    .ringAt(construction.distances(root.pivots()[place], new int[] {object})[0]))
        .toList();
  }

  private void insert(int object) {
    List<Integer> address = addressOf(object);
    construction.tell(() -> new BuildStep.Sought(root.id(), object, grid.shellsAt(address)));
    Grid.Cell cell = grid.add(object, address);
    construction.tell(() -> new BuildStep.Inserted(cell.id, object, cell.objects.size(), 0));
  }

  private void delete(int object) {
    List<Integer> address = addressOf(object);
    construction.tell(() -> new BuildStep.Sought(root.id(), object, grid.shellsAt(address)));
    Grid.Cell cell = grid.remove(object);
    construction.tell(
        () -> new BuildStep.Removed(cell.objects.isEmpty() ? root.id() : cell.id, object));
  }
}
