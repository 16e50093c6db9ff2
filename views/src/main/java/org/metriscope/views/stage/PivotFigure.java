package org.metriscope.views.stage;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Run;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Type;
import org.metriscope.views.geometry.Camera;
import org.metriscope.views.geometry.PivotSpace;

/**
 * Draws one stage in pivot space. It keeps the layout while the structure and the axes stay the
 * same.
 */
public final class PivotFigure {
  private record Laid(Built built, List<Integer> axes, PivotSpace layout, Camera fitted) {}

  private final PlaneFigure figure;
  private volatile @Nullable Laid laid;

  public PivotFigure(PlaneFigure figure) {
    this.figure = figure;
  }

  /** The view of all the objects in the figure drawn last. */
  public Optional<Camera> fitted() {
    return Optional.ofNullable(laid).map(Laid::fitted);
  }

  /**
   * With no camera, all the objects are fitted. The look's own camera belongs to the plane, and is
   * not used.
   */
  public Figure draw(
      Showing showing,
      int lane,
      Look look,
      Optional<Camera> camera,
      List<Focus> foci,
      double progress,
      double width,
      double height) {
    Run run = showing.run();
    Built built = run.built().get(lane);
    List<Integer> axes =
        PivotSpace.axes(
            built.hierarchy(),
            look.axes().stream().filter(object -> object < run.data().size()).toList());
    if (axes.size() < 2) {
      return new Figure(
          width,
          height,
          List.of(
              new Mark.Text(
                  width / 2,
                  height / 2,
                  "Pivot space needs two objects.",
                  Role.MUTED,
                  Type.plain(12),
                  Mark.Align.CENTRE)));
    }
    Laid now = laid;
    if (now == null || !now.built.equals(built) || !now.axes.equals(axes)) {
      PivotSpace layout = new PivotSpace(built, axes.get(0), axes.get(1), run::label);
      now = new Laid(built, axes, layout, Camera.around(layout.extent()));
      laid = now;
    }
    Coordinate query =
        run.queryValue()
            .filter(value -> run.scenario().showsSearch())
            .map(now.layout::place)
            .orElse(null);
    return figure.draw(
        showing.moment(lane),
        now.layout,
        query,
        new Look(camera.orElse(now.fitted), look.depth(), look.labels(), axes),
        foci,
        progress,
        width,
        height);
  }
}
