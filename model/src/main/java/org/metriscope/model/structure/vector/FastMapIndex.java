package org.metriscope.model.structure.vector;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Ids;
import org.metriscope.model.build.Pages;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Structure;
import org.metriscope.model.disk.Paging;
import org.metriscope.model.hierarchy.Box;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.numerics.FastMap;
import org.metriscope.model.search.Index;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.space.Distances;

/**
 * FastMap gives the objects a few coordinates, and an R*-tree indexes those (Fu et al. 2000;
 * Hjaltason and Samet 2003, 2.3). Unrefined, the answer is the nearest in those coordinates.
 * Refined, they only filter, which loses nothing if the space is Euclidean, and may otherwise.
 */
public final class FastMapIndex {
  private static final Parameter<Integer> DIMENSIONS =
      new Parameter.Whole("dimensions", 1, 64, 2, "Coordinates that each object is given.");
  private static final Parameter<Parameter.Switch> REFINE =
      new Parameter.OneOf<>(
          "refine",
          Parameter.Switch.OFF,
          "Use the coordinates only to filter, and go on until true distances settle the answer.");

  /** Coordinates come from roots of small differences, which keep about half their digits. */
  private static final double RELATIVE_ERROR = 1e-5;

  public static final Structure STRUCTURE =
      new Structure(
              "fastmap",
              "FastMap (inexact)",
              "Maps objects to a few coordinates and searches those; it may miss neighbours.",
              "Faloutsos and Lin 1995, as in Fu et al. 2000 and Hjaltason and Samet 2003, 2.3",
              List.of(DIMENSIONS, REFINE, RStarTree.CAPACITY, Pages.SIZE),
              "for each axis: take two far objects, and project all onto their line #measure\n"
                  + RStarTree.LISTING,
              FastMapIndex::build)
          .with(Structure.Trait.INEXACT);

  /** The mapped coordinates, known once the query's distances to the anchors are. */
  private record Mapped(FastMap map, double error) implements Box.Frame, RStarTree.Coordinates {
    @Override
    public List<Box> region(double[] low, double[] high, boolean isPoint) {
      return List.of(new Box(low, high, this, isPoint ? Rule.APPROXIMATION : Rule.BOX));
    }

    @Override
    public boolean filtersPoints() {
      return true;
    }

    @Override
    public double @Nullable [] locate(Distances object) {
      return Arrays.stream(map.anchors()).anyMatch(anchor -> Double.isNaN(object.to(anchor)))
          ? null
          : map.place(object);
    }

    @Override
    public boolean isOwn() {
      return false;
    }
  }

  private record Tree(Element root, Optional<Paging> paging, boolean refines) implements Index {
    @Override
    public Optional<Procedure> ownProcedure(Order order, Query query) {
      return refines || query.kind() == Query.Kind.RANGE || query.seeksFarthest()
          ? Optional.empty()
          : Optional.of(new MappedSearch());
    }
  }

  private FastMapIndex() {}

  private static Index build(Construction construction) {
    int[] objects = construction.objects();
    int dimensions = construction.get(DIMENSIONS);
    FastMap map =
        new FastMap(
            objects,
            from -> to -> construction.distance(from, to),
            dimensions,
            construction.random());
    double extent =
        Arrays.stream(objects)
            .mapToDouble(object -> Math.abs(map.placeOf(object)[0]))
            .max()
            .orElse(0);
    RStarTree tree =
        new RStarTree(
            construction,
            new Mapped(map, RELATIVE_ERROR * extent),
            map::placeOf,
            Pages.capacity(construction, RStarTree.CAPACITY, (2 * dimensions + 1) * Pages.WORD),
            true);
    construction.show(() -> tree.freezeUnder(map.anchors()));
    if (map.anchors().length > 0) {
      construction.tell(
          () ->
              new BuildStep.Measured(tree.freeze().id(), Ids.list(map.anchors()), objects.length));
    }
    Arrays.stream(objects).forEach(tree::insert);
    Element root = tree.freezeUnder(map.anchors());
    return new Tree(
        root, Optional.of(Paging.ofTree(root, 1)), construction.get(REFINE) == Parameter.Switch.ON);
  }
}
