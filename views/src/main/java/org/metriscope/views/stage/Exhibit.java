package org.metriscope.views.stage;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.metriscope.model.InputException;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.views.geometry.Camera;
import org.metriscope.views.geometry.Layout;
import org.metriscope.views.geometry.Plane;

/** A run made ready to show: its objects and its query have places. */
public record Exhibit(Run run, Layout layout, Camera fitted, @Nullable Coordinate query) {
  /** Keeps the layout of an earlier exhibit of the same data. */
  public static Exhibit of(Scenario scenario, @Nullable Exhibit earlier) {
    Run run = Run.of(scenario, earlier == null ? null : earlier.run);
    boolean unchanged =
        earlier != null
            && earlier.run.data().equals(run.data())
            && earlier.run.scenario().metric().equals(scenario.metric());
    Layout layout =
        earlier != null && unchanged
            ? earlier.layout
            : Plane.of(run.data(), scenario.metric())
                .orElseThrow(
                    () ->
                        new InputException(
                            "A picture needs points with one or two coordinates. Choose two columns."));
    Camera fitted = earlier != null && unchanged ? earlier.fitted : Camera.around(layout.extent());
    return new Exhibit(run, layout, fitted, run.queryValue().map(layout::place).orElse(null));
  }

  public Scenario scenario() {
    return run.scenario();
  }

  public String label(int object) {
    return run.data().label(object);
  }

  /** A view of all the objects and the query. */
  public Camera fitAll() {
    Envelope extent = layout.extent();
    if (query != null) {
      extent.expandToInclude(query);
    }
    return Camera.around(extent);
  }

  /**
   * The view to start with: all the objects, unless a few far ones would make a speck of the rest.
   */
  public Camera fitMost() {
    List<Coordinate> sample =
        IntStream.iterate(
                0, object -> object < layout.size(), object -> object + 1 + layout.size() / 5000)
            .mapToObj(layout::place)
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
    return most.maxExtent() > 0 && 2 * most.maxExtent() < layout.extent().maxExtent()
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
            .mapToDouble(found -> layout.place(found.object()).distance(query))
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
                    trace, run.timeline().position(lane, tick), built.hierarchy(), this::label))
        .orElseGet(() -> new StructureMoment(built, this::label));
  }
}
