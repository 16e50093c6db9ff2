package org.metriscope.model.structure.ball;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.ByDistance;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Ids;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.search.Index;

/**
 * The multi-vantage-point tree (Bozkaya and Özsoyoğlu 1999, 4.2) and its general form (7.1). A node
 * has several vantage points, and each cuts every part that the ones before it made. An object in a
 * leaf keeps its distances to the first p vantage points above it, which often rule it out
 * unmeasured.
 */
public final class MvpTree {
  private static final Parameter<Integer> M =
      new Parameter.Whole("m", 2, 16, 2, "Parts that each vantage point cuts.");
  private static final Parameter<Integer> V =
      new Parameter.Whole("v", 1, 32, 3, "Vantage points in a node.");
  private static final Parameter<Integer> K =
      new Parameter.Whole(
          "k", 1, 100_000, 8, "Most objects in a leaf, besides its vantage points.");
  private static final Parameter<Integer> P =
      new Parameter.Whole(
          "p", 0, 64, 6, "Distances to vantage points above that a leaf keeps for each object.");
  private static final Parameter<ByDistance.Bounds> BOUNDS =
      ByDistance.boundsParameter(ByDistance.Bounds.CUTOFF);
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.RANDOM);

  public static final Structure STRUCTURE =
      new Structure(
          "mvp",
          "mvp-tree",
          "Two vantage points a node; leaves keep distances that rule objects out unmeasured.",
          "Bozkaya and Özsoyoğlu 1999, 4",
          List.of(M, K, P, BOUNDS, SELECT, Selection.PICKED),
          """
      for each node, from the root down:
        for each of its 2 vantage points:
          choose it, far from the first #pivot
          measure it against the rest #measure
          unless a leaf: cut each part in m #cut
        if a leaf: keep each object's distances to both, and to the first p above #store
      return the root #done
      """,
          construction -> new MvpTree(construction, 2, true).build());

  public static final Structure GENERAL =
      new Structure(
              "mvp-general",
              "General mvp-tree",
              "Any number of vantage points a node, and none in the leaves.",
              "Bozkaya and Özsoyoğlu 1999, 7",
              List.of(M, V, K, P, BOUNDS, SELECT, Selection.PICKED),
              """
      while some node has more than k objects:
        for each of its v vantage points:
          choose it, farthest from the last #pivot
          measure it against the rest #measure
          cut each part in m #cut
      in leaves, keep each object's distances to the first p vantage points #store
      to update: go down o's shells #seek
        a leaf that overflows becomes a node #overflow
        or remove o; a pivot stays on #remove
      return the root #done
      """,
              construction -> new MvpTree(construction, construction.get(V), false).build())
          .with(Structure.Trait.DYNAMIC);

  /** The objects that lie in one shell of each vantage point so far. */
  @SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
  private record Part(List<Shell> shells, int[] objects) {}

  private final Construction construction;
  private final Pivots pivots;
  private final int vantagePoints;
  private final boolean leavesHaveVantagePoints;
  private final int kept;

  /** By object: the paper's PATH, its distances to the first p vantage points above it. */
  private final List<List<Shell>> paths;

  private MvpTree(Construction construction, int vantagePoints, boolean leavesHaveVantagePoints) {
    this.construction = construction;
    this.pivots = new Pivots(construction, SELECT);
    this.vantagePoints = vantagePoints;
    this.leavesHaveVantagePoints = leavesHaveVantagePoints;
    this.kept = construction.get(P);
    this.paths =
        Stream.<List<Shell>>generate(() -> new ArrayList<>(kept))
            .limit(construction.objectLimit())
            .toList();
  }

  private Index build() {
    int mostInLeaf = construction.get(K) + (leavesHaveVantagePoints ? vantagePoints : 0);
    Consumer<Draft> grow =
        top ->
            Construction.grow(
                top, node -> node.objects().length > mostInLeaf ? divide(node) : fillLeaf(node));
    Draft root = construction.root();
    grow.accept(root);
    if (!leavesHaveVantagePoints) {
      MvpUpdates updates =
          new MvpUpdates(
              construction,
              root,
              mostInLeaf,
              (object, distance) -> remember(object, distance, kept),
              grow);
      construction.applyEdits(updates::insert, updates::delete);
    }
    return Index.of(root.freeze(), new MvpSearch());
  }

  private List<Draft> divide(Draft node) {
    List<Part> parts = List.of(new Part(List.of(), node.objects()));
    List<Draft> children = List.of();
    while (node.pivots().length < vantagePoints && !parts.isEmpty()) {
      int pivot = nextVantagePoint(node, parts.get(parts.size() - 1).objects());
      node.setPivots(Ids.plus(node.pivots(), pivot));
      List<ByDistance> measured =
          parts.stream()
              .map(part -> measure(pivot, Ids.without(part.objects(), pivot), kept))
              .toList();
      construction.tell(
          () ->
              new BuildStep.Measured(
                  node.id(), List.of(pivot), measured.stream().mapToInt(ByDistance::size).sum()));

      List<ByDistance.Part> cuts = new ArrayList<>();
      List<Part> finer = new ArrayList<>();
      for (int i = 0; i < parts.size(); i++) {
        for (ByDistance.Part cut :
            measured
                .get(i)
                .cut(
                    construction.get(M),
                    ByDistance.Cut.MEDIAN,
                    construction.get(BOUNDS),
                    Rule.CUTOFF)) {
          cuts.add(cut);
          finer.add(
              new Part(
                  Stream.concat(parts.get(i).shells().stream(), Stream.of(cut.shell())).toList(),
                  cut.members().objects()));
        }
      }
      parts = finer;
      node.keep(node.pivots());
      node.removeChildren();
      children = parts.stream().map(part -> node.addNode(part.shells(), part.objects())).toList();
      if (!cuts.isEmpty()) {
        construction.tell(
            () -> ByDistance.step(node.id(), cuts, ByDistance.Cut.MEDIAN, measured.size()));
      }
    }
    return children;
  }

  /**
   * Later vantage points come from the outermost part: any of it in 4.2, and its farthest object in
   * 7.1.
   */
  private int nextVantagePoint(Draft node, int[] outermost) {
    return node.pivots().length == 0 || leavesHaveVantagePoints
        ? pivots.among(outermost, 1, node.id(), node.pivots())[0]
        : last(outermost, node);
  }

  /** The farthest of objects that are sorted by distance. */
  private int last(int[] sorted, Draft node) {
    int pivot = sorted[sorted.length - 1];
    construction.tell(
        () -> new BuildStep.PivotsChosen(node.id(), List.of(pivot), Selection.FARTHEST, false));
    return pivot;
  }

  private ByDistance measure(int pivot, int[] objects, int longestPath) {
    ByDistance sorted = ByDistance.measure(pivot, objects, construction);
    for (int i = 0; i < sorted.size(); i++) {
      remember(sorted.objects()[i], Shell.stored(pivot, sorted.distance(i)), longestPath);
    }
    return sorted;
  }

  private void remember(int object, Shell distance, int longestPath) {
    if (paths.get(object).size() < longestPath) {
      paths.get(object).add(distance);
    }
  }

  private List<Draft> fillLeaf(Draft leaf) {
    int[] rest = leaf.objects();
    while (leavesHaveVantagePoints && leaf.pivots().length < vantagePoints && rest.length > 0) {
      int pivot =
          leaf.pivots().length == 0 ? pivots.among(rest, 1, leaf.id())[0] : last(rest, leaf);
      leaf.setPivots(Ids.plus(leaf.pivots(), pivot));
      ByDistance others = measure(pivot, Ids.without(rest, pivot), Integer.MAX_VALUE);
      if (others.size() > 0) {
        construction.tell(() -> new BuildStep.Measured(leaf.id(), List.of(pivot), others.size()));
      }
      rest = others.objects();
    }
    int[] stored = rest;
    if (stored.length > 0 && !paths.get(stored[0]).isEmpty()) {
      leaf.keep(leaf.pivots());
      for (int object : stored) {
        leaf.add(Element.Kind.ENTRY, paths.get(object), object);
      }
      construction.tell(
          () -> new BuildStep.Stored(leaf.id(), stored.length, paths.get(stored[0]).size()));
    }
    return List.of();
  }
}
