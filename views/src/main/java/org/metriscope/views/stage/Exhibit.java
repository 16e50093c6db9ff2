package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.metriscope.model.build.Structure;
import org.metriscope.model.data.Places;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Phase;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.space.Space;
import org.metriscope.views.geometry.Camera;
import org.metriscope.views.geometry.Flattening;
import org.metriscope.views.geometry.Layout;
import org.metriscope.views.geometry.Plane;
import org.metriscope.views.geometry.Projected;
import org.metriscope.views.geometry.WorldMap;
import org.metriscope.views.words.Findings;

/** A run made ready to show: in each lane, its objects and its query have places. */
public record Exhibit(
    Run run,
    List<Layout> layouts,
    Camera fitted,
    @Nullable Coordinate query,
    List<String> warnings) {
  /** Keeps the layouts of an earlier exhibit where they still hold. */
  public static Exhibit of(Scenario scenario, @Nullable Exhibit earlier) {
    Run run = Run.of(scenario, earlier == null ? null : earlier.run);
    List<Layout> layouts = new ArrayList<>();
    for (Built built : run.built()) {
      Layout kept =
          !layouts.isEmpty()
              ? layouts.get(0)
              : earlier != null && earlier.placesLike(run) ? earlier.layout() : null;
      layouts.add(
          kept != null && kept.space().equals(built.space())
              ? kept
              : layout(run, built.space(), kept));
    }
    Camera fitted =
        earlier != null && earlier.layout().equals(layouts.get(0))
            ? earlier.fitted
            : Camera.around(layouts.get(0).extent());
    return new Exhibit(
        run,
        List.copyOf(layouts),
        fitted,
        run.queryValue()
            .filter(value -> scenario.showsSearch())
            .map(layouts.get(0)::place)
            .orElse(null),
        Findings.warnings(run.data(), scenario.metric()));
  }

  /** Whether another run's objects belong at the same places. */
  public boolean placesLike(Run other) {
    return run.data().equals(other.data())
        && scenario().metric().equals(other.scenario().metric())
        && scenario().projection() == other.scenario().projection();
  }

  /** A true picture if there is one, and else a projection: that of {@code kept}, if it has one. */
  private static Layout layout(Run run, Space<?> space, @Nullable Layout kept) {
    if (run.data().domain() instanceof Places) {
      return new WorldMap(space);
    }
    return Plane.of(run.data().domain(), space)
        .orElseGet(
            () ->
                new Projected(
                    kept instanceof Projected old
                        ? old.flattening()
                        : Flattening.of(space, run.scenario().projection()),
                    space));
  }

  public Scenario scenario() {
    return run.scenario();
  }

  /** The first lane's layout. The objects lie at the same places in the other's. */
  public Layout layout() {
    return layouts.get(0);
  }

  /** A view of all the objects and the query. */
  public Camera fitAll() {
    Envelope extent = layout().extent();
    if (query != null) {
      extent.expandToInclude(query);
    }
    return Camera.around(extent);
  }

  /**
   * The view to start with: all the objects, unless a few far ones would make a speck of the rest.
   */
  public Camera fitMost() {
    int size = run.data().size();
    List<Coordinate> sample =
        IntStream.iterate(0, object -> object < size, object -> object + 1 + size / 5000)
            .mapToObj(layout()::place)
            .toList();
    int trimmed = sample.size() / 100;
    if (trimmed == 0) {
      return fitAll();
    }
    double[] xs = sample.stream().mapToDouble(place -> place.x).sorted().toArray();
    double[] ys = sample.stream().mapToDouble(place -> place.y).sorted().toArray();
    Envelope most =
        new Envelope(
            xs[trimmed], xs[xs.length - 1 - trimmed], ys[trimmed], ys[ys.length - 1 - trimmed]);
    if (query != null) {
      most.expandToInclude(query);
    }
    return most.maxExtent() > 0 && 2 * most.maxExtent() < layout().extent().maxExtent()
        ? Camera.around(most)
        : fitAll();
  }

  /** A close view of the query and its answer, with some surroundings. */
  public Camera fitAnswer() {
    if (query == null) {
      return fitAll();
    }
    double reach =
        run.traces().get(0).result().neighbours().stream()
            .mapToDouble(found -> layout().place(found.object()).distance(query))
            .max()
            .orElse(0);
    return reach == 0 || 8 * reach > fitted.width()
        ? fitAll()
        : new Camera(query.x, query.y, 8 * reach, 8 * reach);
  }

  public Moment moment(int lane, int tick) {
    Built built = run.built().get(lane);
    return run.trace(lane)
        .<Moment>map(
            trace ->
                new SearchMoment(
                    trace,
                    run.timeline().position(lane, tick),
                    built.hierarchy(),
                    run.data(),
                    run.misses().get(lane),
                    scenario().lanes().get(lane).structure().is(Structure.Trait.INEXACT)))
        .or(
            () ->
                run.construction(lane)
                    .map(
                        trace ->
                            new BuildMoment(
                                trace,
                                run.timeline().position(lane, tick),
                                built,
                                run.data(),
                                scenario().phase() == Phase.UPDATE)))
        .orElseGet(() -> new StructureMoment(built, run.data()));
  }
}
