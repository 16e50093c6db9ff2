package org.metriscope.views.panel;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.geometry.Camera;
import org.metriscope.views.geometry.Viewport;
import org.metriscope.views.stage.Look;
import org.metriscope.views.stage.PivotFigure;
import org.metriscope.views.stage.PlaneFigure;
import org.metriscope.views.stage.Showing;

/**
 * A stage's pivot space. It has a view of its own: the wheel zooms, a drag pans, and a double click
 * fits.
 */
final class PivotPanel {
  private static final double PANNING_MARGIN = 200;

  private final FigurePane pane = new FigurePane();
  private final PivotFigure figure = new PivotFigure(new PlaneFigure(PANNING_MARGIN));
  private final int lane;
  private final Attention attention;
  private Optional<Camera> camera = Optional.empty();
  private List<Object> subject = List.of();
  private Runnable redraw = () -> {};
  private Coordinate held = new Coordinate();

  PivotPanel(int lane, Attention attention) {
    this.lane = lane;
    this.attention = attention;
    pane.setId("pivot-space-" + lane);
    pane.setAccessibleText("Pivot space: each object at its distances from two pivots");
    pane.setOnMouseMoved(event -> attention.hover(pane.pick(event)));
    pane.setOnMouseExited(event -> attention.hover(Optional.empty()));
    pane.setOnMousePressed(
        event -> viewport().ifPresent(view -> held = view.toWorld(event.getX(), event.getY())));
    pane.setOnMouseDragged(
        event ->
            look(
                viewport()
                    .map(
                        view -> {
                          Coordinate now = view.toWorld(event.getX(), event.getY());
                          return view.camera().moved(held.x - now.x, held.y - now.y);
                        })));
    pane.setOnScroll(
        event ->
            look(
                viewport()
                    .map(
                        view ->
                            view.camera()
                                .zoomed(
                                    Camera.wheelFactor(event.getDeltaY()),
                                    view.toWorld(event.getX(), event.getY()),
                                    figure.fitted().orElseThrow()))));
    pane.setOnMouseClicked(
        event -> {
          if (event.isStillSincePress()) {
            attention.select(event.getClickCount() == 1 ? pane.pick(event) : Optional.empty());
          }
          if (event.getClickCount() == 2) {
            fit();
          }
        });
  }

  FigurePane pane() {
    return pane;
  }

  private Optional<Viewport> viewport() {
    return camera
        .or(figure::fitted)
        .map(view -> new Viewport(view, pane.getWidth(), pane.getHeight()));
  }

  private void fit() {
    look(Optional.empty());
  }

  private void look(Optional<Camera> next) {
    camera = next;
    redraw.run();
  }

  void show(Showing showing, Look look, double progress, Theme theme) {
    List<Object> nextSubject = List.of(showing.run().built().get(lane), look.axes());
    camera = nextSubject.equals(subject) ? camera : Optional.empty();
    subject = nextSubject;
    redraw =
        () -> {
          Optional<Camera> view = camera;
          List<Focus> foci = attention.foci();
          pane.show(
              (width, height) ->
                  figure.draw(showing, lane, look, view, foci, progress, width, height),
              theme);
        };
    redraw.run();
  }
}
