package org.metriscope.app.window;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.locationtech.jts.geom.Coordinate;
import org.metriscope.model.Decimals;
import org.metriscope.model.data.Edit;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.search.Query;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.geometry.Camera;
import org.metriscope.views.geometry.Layout;
import org.metriscope.views.geometry.Viewport;
import org.metriscope.views.panel.FigurePane;
import org.metriscope.views.stage.Exhibit;

/** The mouse on a stage's picture: it hovers, selects, drags, adds, deletes, pans and zooms. */
final class PlaneMouse {
  private static final double QUERY_REACH = 12;
  private static final double RIM_REACH = 6;

  private final FigurePane pane;
  private final Explorer explorer;
  private Consumer<MouseEvent> dragging = event -> {};

  static void attach(FigurePane pane, Explorer explorer) {
    PlaneMouse mouse = new PlaneMouse(pane, explorer);
    pane.setOnMouseMoved(mouse::moved);
    pane.setOnMouseExited(event -> explorer.attention.hover(Optional.empty()));
    pane.setOnMousePressed(mouse::pressed);
    pane.setOnMouseDragged(mouse::dragged);
    pane.setOnMouseReleased(mouse::released);
    pane.setOnScroll(
        event ->
            explorer.zoom(
                Camera.wheelFactor(event.getDeltaY()),
                mouse.viewport().toWorld(event.getX(), event.getY())));
    pane.setOnZoom(
        event ->
            explorer.zoom(
                event.getZoomFactor(), mouse.viewport().toWorld(event.getX(), event.getY())));
  }

  private PlaneMouse(FigurePane pane, Explorer explorer) {
    this.pane = pane;
    this.explorer = explorer;
  }

  private Viewport viewport() {
    return new Viewport(explorer.view.camera.get(), pane.getWidth(), pane.getHeight());
  }

  private Exhibit exhibit() {
    return explorer.workbench.exhibit();
  }

  private Coordinate place(MouseEvent event) {
    return viewport().toWorld(event.getX(), event.getY());
  }

  private Optional<String> value(MouseEvent event) {
    return exhibit().layout().valueAt(place(event), viewport());
  }

  /** A picture that is about to be replaced may show objects that are gone. */
  private Optional<Focus> pick(MouseEvent event) {
    return pane.pick(event)
        .filter(
            focus ->
                !(focus instanceof Focus.OnObject on)
                    || on.object()
                        < exhibit().layouts().stream().mapToInt(Layout::size).max().orElseThrow());
  }

  private OptionalInt object(MouseEvent event) {
    return pick(event).orElse(null) instanceof Focus.OnObject on
            && on.object() < exhibit().run().data().size()
        ? OptionalInt.of(on.object())
        : OptionalInt.empty();
  }

  private boolean isOnQuery(MouseEvent event) {
    Coordinate query = exhibit().query();
    return query != null
        && query.distance(place(event)) * viewport().scale() <= QUERY_REACH
        && value(event).isPresent();
  }

  /** The radius that would put a range query's rim under the pointer. */
  private OptionalDouble radius(MouseEvent event) {
    Coordinate query = exhibit().query();
    return query == null || exhibit().scenario().query().kind() != Query.Kind.RANGE
        ? OptionalDouble.empty()
        : exhibit().layout().distance(query, place(event));
  }

  private boolean isOnRim(MouseEvent event) {
    return radius(event).stream()
        .anyMatch(
            radius ->
                Math.abs(radius - exhibit().scenario().query().range())
                        / exhibit().layout().distancePerUnit()
                        * viewport().scale()
                    <= RIM_REACH);
  }

  private void moved(MouseEvent event) {
    boolean onHandle = isOnQuery(event) || (object(event).isEmpty() && isOnRim(event));
    explorer.attention.hover(onHandle ? Optional.empty() : pick(event));
    pane.setCursor(
        onHandle
            ? Cursor.MOVE
            : object(event).isPresent()
                ? Cursor.HAND
                : explorer.view.tool.get() == ViewOptions.Tool.ADD
                    ? Cursor.CROSSHAIR
                    : Cursor.DEFAULT);
  }

  private void pressed(MouseEvent event) {
    pane.requestFocus();
    OptionalInt object = object(event);
    if (isOnQuery(event)) {
      dragging =
          at ->
              value(at)
                  .ifPresent(
                      value ->
                          explorer.workbench.drag(
                              scenario -> scenario.withTarget(new Target.Value(value))));
    } else if (object.isPresent()
        && value(event).isPresent()
        && explorer.view.tool.get() != ViewOptions.Tool.DELETE) {
      int row = exhibit().run().data().row(object.getAsInt());
      dragging =
          at ->
              value(at)
                  .ifPresent(
                      value ->
                          explorer.workbench.drag(
                              scenario -> scenario.withEdit(new Edit.Move(row, value))));
    } else if (isOnRim(event)) {
      dragging =
          at ->
              radius(at)
                  .ifPresent(
                      radius ->
                          explorer.workbench.drag(
                              scenario ->
                                  scenario.withQuery(
                                      scenario
                                          .query()
                                          .withRange(
                                              Double.parseDouble(
                                                  Decimals.significant(radius, 3))))));
    } else {
      Coordinate held = place(event);
      dragging =
          at ->
              explorer.view.camera.set(
                  explorer.view.camera.get().moved(held.x - place(at).x, held.y - place(at).y));
    }
  }

  private void dragged(MouseEvent event) {
    if (!event.isStillSincePress()) {
      dragging.accept(event);
    }
  }

  private void released(MouseEvent event) {
    explorer.workbench.endDrag();
    if (!event.isStillSincePress() || event.getButton() != MouseButton.PRIMARY) {
      return;
    }
    ViewOptions.Tool tool = explorer.view.tool.get();
    if (tool == ViewOptions.Tool.DELETE) {
      object(event).ifPresent(explorer::deleteObject);
    } else if (tool == ViewOptions.Tool.ADD && object(event).isEmpty()) {
      value(event)
          .ifPresentOrElse(
              explorer::addObject,
              () ->
                  explorer.notices.problem(
                      "A place in a projection is no object. Type the new one in the settings beside the data."));
    } else if (event.getClickCount() == 2 && object(event).isPresent()) {
      explorer.attention.clear();
      object(event).ifPresent(explorer::queryAtObject);
    } else if (event.getClickCount() == 2) {
      explorer.attention.clear();
      value(event)
          .ifPresent(
              value ->
                  explorer.workbench.change(
                      scenario -> scenario.withTarget(new Target.Value(value)),
                      Workbench.Landing.END));
    } else {
      explorer.attention.select(
          pick(event).filter(picked -> !explorer.attention.selected().equals(Optional.of(picked))));
    }
  }
}
