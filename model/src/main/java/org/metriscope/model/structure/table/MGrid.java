package org.metriscope.model.structure.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.ByDistance;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.search.Index;

/**
 * The metric grid (Digout 2004, 4.1). Rings of equal count around each pivot cross to form cells,
 * and k-means groups the cells into clusters that are stored together. Only occupied cells are
 * kept, since there are rings to the power of pivots in all.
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
          List.of(PIVOTS, RINGS, CLUSTERS, SELECT, Selection.PICKED),
          """
      choose the pivots #pivot
      for each pivot p:
        measure d(p,o) for every object o #measure
        cut rings of equal count #cut
      put each object in its cell #join
      until no cell moves:
        send each cell to the nearest mean, and recompute the means #cluster
      return the grid #done
      """,
          construction -> new MGrid(construction).build());

  private final Construction construction;
  private final Draft root;
  private final List<Rings> rings = new ArrayList<>();

  private MGrid(Construction construction) {
    this.construction = construction;
    this.root = construction.root();
  }

  private Index build() {
    if (construction.size() == 0) {
      return Index.of(root.freeze());
    }
    root.setPivots(new Pivots(construction, SELECT).forTable(construction.get(PIVOTS), root.id()));
    Map<List<Integer>, List<Integer>> occupied = sortIntoCells();
    List<List<Integer>> addresses = List.copyOf(occupied.keySet());
    root.keep();
    occupied.forEach(
        (address, members) ->
            root.addNode(shellsAt(address), members.stream().mapToInt(object -> object).toArray()));
    construction.tell(
        () ->
            new BuildStep.CellsFilled(
                root.id(),
                occupied.size(),
                rings.stream()
                    .mapToDouble(pivot -> pivot.shells().size())
                    .reduce(1, (a, b) -> a * b)));

    List<Element> cells = root.freeze().children();
    KMeans clustering =
        new KMeans(
            addresses.stream()
                .map(address -> address.stream().mapToDouble(ring -> ring).toArray())
                .toList(),
            cells.stream().mapToInt(Element::size).toArray(),
            construction.get(CLUSTERS),
            construction.random());
    int[] clusterIds =
        IntStream.generate(construction::nextId).limit(clustering.clusters()).toArray();
    Supplier<Element> grid = () -> clustered(cells, addresses, clustering, clusterIds);
    construction.show(grid);
    boolean isSettled = false;
    for (int round = 1; round <= MOST_ROUNDS && !isSettled; round++) {
      BuildStep.Clustered step =
          new BuildStep.Clustered(root.id(), round, clustering.clusters(), clustering.round());
      construction.tell(() -> step);
      isSettled = step.cellsMoved() == 0;
    }
    Map<Integer, double[]> means =
        IntStream.range(0, clusterIds.length)
            .boxed()
            .collect(Collectors.toMap(cluster -> clusterIds[cluster], clustering::mean));
    return Index.of(grid.get(), new MGridSearch(rings, means));
  }

  /** The objects of each occupied cell, by its address: its ring around each pivot. */
  private Map<List<Integer>, List<Integer>> sortIntoCells() {
    int[] objects = construction.objects();
    int[][] ringOf = new int[root.pivots().length][objects.length];
    for (int place = 0; place < ringOf.length; place++) {
      int pivot = root.pivots()[place];
      ByDistance sorted = ByDistance.measure(pivot, objects, construction);
      construction.tell(() -> new BuildStep.Measured(root.id(), List.of(pivot), objects.length));
      List<ByDistance.Part> parts =
          sorted.cut(
              construction.get(RINGS), ByDistance.Cut.MEDIAN, ByDistance.Bounds.CUTOFF, Rule.RING);
      for (int ring = 0; ring < parts.size(); ring++) {
        for (int object : parts.get(ring).members().objects()) {
          ringOf[place][object] = ring;
        }
      }
      rings.add(
          new Rings(
              parts.stream().map(ByDistance.Part::shell).toList(),
              sorted.distance(objects.length - 1)));
      construction.tell(() -> ByDistance.step(root.id(), parts, ByDistance.Cut.MEDIAN, 1));
    }
    return Arrays.stream(objects)
        .boxed()
        .collect(
            Collectors.groupingBy(
                object -> Arrays.stream(ringOf).map(row -> row[object]).toList(),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  private List<Shell> shellsAt(List<Integer> address) {
    return IntStream.range(0, rings.size())
        .mapToObj(place -> rings.get(place).shells().get(address.get(place)))
        .toList();
  }

  /** The root over its clusters. A cluster is bounded by the rings that its cells span. */
  private Element clustered(
      List<Element> cells, List<List<Integer>> addresses, KMeans clustering, int[] clusterIds) {
    List<Element> clusters = new ArrayList<>();
    IntStream.range(0, cells.size())
        .boxed()
        .collect(Collectors.groupingBy(clustering::clusterOf, TreeMap::new, Collectors.toList()))
        .forEach(
            (cluster, members) -> {
              List<Shell> span =
                  IntStream.range(0, rings.size())
                      .mapToObj(
                          place ->
                              rings
                                  .get(place)
                                  .spanning(
                                      members.stream()
                                          .mapToInt(cell -> addresses.get(cell).get(place))
                                          .summaryStatistics()))
                      .toList();
              List<Shell> mean =
                  IntStream.range(0, rings.size())
                      .mapToObj(place -> rings.get(place).at(clustering.mean(cluster)[place]))
                      .toList();
              clusters.add(
                  Element.group(
                      clusterIds[cluster], span, mean, members.stream().map(cells::get).toList()));
            });
    return new Element(
        root.id(), Element.Kind.NODE, List.of(), root.pivots(), new int[0], clusters);
  }
}
