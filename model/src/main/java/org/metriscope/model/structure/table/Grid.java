package org.metriscope.model.structure.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.build.Construction;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.numerics.Eigen;

/** The occupied cells of an M-Grid, and the clusters that they belong to. */
final class Grid {
  /** The objects that share a ring around every pivot. */
  static final class Cell {
    final int id;
    final List<Integer> address;
    final Set<Integer> objects = new LinkedHashSet<>();
    private @Nullable Cluster cluster;

    private Cell(int id, List<Integer> address) {
      this.id = id;
      this.address = address;
    }

    private double[] place() {
      return address.stream().mapToDouble(ring -> ring).toArray();
    }
  }

  /** A running sum of its objects' ring numbers, so that the mean follows each update at once. */
  private static final class Cluster {
    final int id;
    final double[] sum;
    int objects;

    Cluster(int id, int pivots) {
      this.id = id;
      this.sum = new double[pivots];
    }

    void count(Cell cell, int added) {
      Eigen.addTo(sum, added, cell.place());
      objects += added;
    }

    double[] mean() {
      return Arrays.stream(sum).map(total -> total / objects).toArray();
    }
  }

  private final Construction construction;
  private final int rootId;
  private final int[] pivots;
  private final List<Rings> rings;
  private final Map<List<Integer>, Cell> cells = new LinkedHashMap<>();

  /** An object right on a ring may be in either cell, so its distances alone cannot tell which. */
  private final Map<Integer, Cell> cellOf = new HashMap<>();

  private final List<Cluster> clusters = new ArrayList<>();
  private boolean isClustered;

  Grid(Construction construction, int rootId, int[] pivots, List<Rings> rings) {
    this.construction = construction;
    this.rootId = rootId;
    this.pivots = pivots;
    this.rings = rings;
  }

  int occupied() {
    return cells.size();
  }

  /** A cell that was empty joins the cluster with the nearest mean. */
  Cell add(int object, List<Integer> address) {
    Cell cell = cells.computeIfAbsent(address, unused -> new Cell(construction.nextId(), address));
    cell.objects.add(object);
    cellOf.put(object, cell);
    if (isClustered && cell.cluster == null) {
      cell.cluster =
          filled()
              .min(Comparator.comparingDouble(cluster -> KMeans.gap(cell.place(), cluster.mean())))
              .orElseGet(this::newCluster);
    }
    if (cell.cluster != null) {
      cell.cluster.count(cell, 1);
    }
    return cell;
  }

  Cell remove(int object) {
    Cell cell = requireNonNull(cellOf.remove(object));
    cell.objects.remove(object);
    requireNonNull(cell.cluster).count(cell, -1);
    if (cell.objects.isEmpty()) {
      cells.remove(cell.address);
    }
    return cell;
  }

  private Stream<Cluster> filled() {
    return clusters.stream().filter(cluster -> cluster.objects > 0);
  }

  private Cluster newCluster() {
    clusters.add(new Cluster(construction.nextId(), pivots.length));
    return clusters.get(clusters.size() - 1);
  }

  KMeans startClustering(int count) {
    KMeans clustering =
        new KMeans(
            cells.values().stream().map(Cell::place).toList(),
            cells.values().stream().mapToInt(cell -> cell.objects.size()).toArray(),
            count,
            construction.random());
    IntStream.range(0, clustering.clusters()).forEach(cluster -> newCluster());
    return clustering;
  }

  /** Puts each cell in the cluster that k-means has it in now. */
  void follow(KMeans clustering) {
    int place = 0;
    for (Cell cell : cells.values()) {
      if (cell.cluster != null) {
        cell.cluster.count(cell, -cell.objects.size());
      }
      cell.cluster = clusters.get(clustering.clusterOf(place++));
      cell.cluster.count(cell, cell.objects.size());
    }
  }

  void endClustering() {
    isClustered = true;
  }

  /** By the id of each cluster, its mean in ring numbers. */
  Map<Integer, double[]> means() {
    return filled().collect(Collectors.toMap(cluster -> cluster.id, Cluster::mean));
  }

  List<Shell> shellsAt(List<Integer> address) {
    return IntStream.range(0, rings.size())
        .mapToObj(place -> rings.get(place).shells().get(address.get(place)))
        .toList();
  }

  /** The root over its clusters, or before there are any, over its cells. */
  Element freeze() {
    Map<Optional<Cluster>, List<Cell>> byCluster =
        cells.values().stream()
            .collect(Collectors.groupingBy(cell -> Optional.ofNullable(cell.cluster)));
    List<Element> children =
        Stream.concat(
                byCluster.getOrDefault(Optional.empty(), List.of()).stream().map(this::freeze),
                filled()
                    .map(
                        cluster ->
                            freeze(cluster, requireNonNull(byCluster.get(Optional.of(cluster))))))
            .toList();
    return new Element(rootId, Element.Kind.NODE, List.of(), pivots, new int[0], children);
  }

  private Element freeze(Cell cell) {
    return new Element(
        cell.id,
        Element.Kind.NODE,
        shellsAt(cell.address),
        new int[0],
        cell.objects.stream().mapToInt(object -> object).toArray(),
        List.of());
  }

  /** A cluster is bounded by the rings that its cells span. */
  private Element freeze(Cluster cluster, List<Cell> members) {
    List<Shell> span =
        IntStream.range(0, rings.size())
            .mapToObj(
                place ->
                    rings
                        .get(place)
                        .spanning(
                            members.stream()
                                .mapToInt(cell -> cell.address.get(place))
                                .summaryStatistics()))
            .toList();
    List<Shell> mean =
        IntStream.range(0, rings.size())
            .mapToObj(place -> rings.get(place).at(cluster.mean()[place]))
            .toList();
    return Element.group(cluster.id, span, mean, members.stream().map(this::freeze).toList());
  }
}
