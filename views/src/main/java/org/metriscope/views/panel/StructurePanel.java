package org.metriscope.views.panel;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.stage.Moment;
import org.metriscope.views.stage.Scroll;
import org.metriscope.views.stage.Scrolled;

/**
 * The tree or table. Drag or turn the wheel to scroll; double-click a node to fold or unfold it.
 */
final class StructurePanel extends StackPane {
  private final FigurePane pane = new FigurePane();
  private final Attention attention;

  /** Written by the drawing thread. */
  private volatile Optional<Scrolled> drawn = Optional.empty();

  private Scroll scroll = Scroll.FOLLOWING;
  private @Nullable Moment moment;
  private Theme theme = Theme.LIGHT;
  private double pointerX;
  private double pointerY;

  StructurePanel(String id, Attention attention) {
    this.attention = attention;
    getChildren().add(pane);
    pane.setId(id);
    pane.setAccessibleText("The structure. Double-click a node to fold or unfold it.");
    pane.setOnMouseMoved(event -> attention.hover(pane.pick(event)));
    pane.setOnMouseExited(event -> attention.hover(Optional.empty()));
    pane.setOnMousePressed(this::notePointer);
    pane.setOnMouseDragged(
        event -> {
          scrollBy(pointerX - event.getX(), pointerY - event.getY());
          notePointer(event);
        });
    pane.setOnMouseClicked(this::clicked);
    pane.setOnScroll(
        event ->
            drawn.ifPresent(
                now -> {
                  boolean sideways = now.hiddenHeight() == 0;
                  scrollBy(
                      -event.getDeltaX() - (sideways ? event.getDeltaY() : 0),
                      sideways ? 0 : -event.getDeltaY());
                }));
  }

  private void notePointer(MouseEvent event) {
    pointerX = event.getX();
    pointerY = event.getY();
  }

  private void clicked(MouseEvent event) {
    if (!event.isStillSincePress()) {
      return;
    }
    Optional<Focus> picked = pane.pick(event);
    attention.select(picked);
    if (event.getClickCount() == 2 && picked.orElse(null) instanceof Focus.OnElement on) {
      Map<Integer, Boolean> toggled = new HashMap<>(scroll.toggled());
      toggled.put(
          on.element().id(),
          drawn.filter(now -> now.folded().contains(on.element().id())).isPresent());
      scroll = new Scroll(scroll.across(), scroll.down(), Map.copyOf(toggled));
      redraw();
    }
  }

  private void scrollBy(double dx, double dy) {
    drawn.ifPresent(
        now -> {
          scroll =
              new Scroll(
                  moved(scroll.across(), now.left(), dx, now.hiddenWidth()),
                  moved(scroll.down(), now.top(), dy, now.hiddenHeight()),
                  scroll.toggled());
          redraw();
        });
  }

  private static double moved(double share, double offset, double by, double hidden) {
    return hidden == 0
        ? Double.NaN
        : Math.max(0, Math.min(1, (Double.isNaN(share) ? offset / hidden : share) + by / hidden));
  }

  /** A new step brings its node back into view; a new structure forgets what was folded. */
  void show(Moment next, Theme nextTheme) {
    if (!next.equals(moment)) {
      boolean sameStructure = moment != null && moment.hierarchy().equals(next.hierarchy());
      scroll =
          sameStructure ? new Scroll(Double.NaN, Double.NaN, scroll.toggled()) : Scroll.FOLLOWING;
    }
    moment = next;
    theme = nextTheme;
    redraw();
  }

  private void redraw() {
    Moment shown = requireNonNull(moment);
    Scroll at = scroll;
    List<Focus> foci = attention.foci();
    pane.show(
        (width, height) -> {
          Scrolled scrolled = Scrolled.structure(shown, at, foci, width, height);
          drawn = Optional.of(scrolled);
          return scrolled.figure();
        },
        theme);
  }
}
