package org.metriscope.views.panel;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.paint.Raster;

/**
 * Shows a figure. It is composed and rasterized on a drawing thread, so that geometry never holds
 * up the window. While one frame is drawn, only the latest request for another is kept.
 */
public final class FigurePane extends Region {
  /**
   * Composes a figure for a size. It runs on the drawing thread, so it may read only immutable
   * values.
   */
  @FunctionalInterface
  public interface Drawing {
    Figure at(double width, double height);
  }

  /** One thread for all panes, so that drawings may share caches. */
  private static final Executor DRAWING_THREAD =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "drawing");
            thread.setDaemon(true);
            return thread;
          });

  private final ImageView view = new ImageView();
  private final Raster raster = new Raster();
  private Drawing drawing = (width, height) -> new Figure(width, height, List.of());
  private Theme theme = Theme.LIGHT;
  private Figure shown = new Figure(0, 0, List.of());
  private boolean isDrawing;
  private boolean isStale;

  public FigurePane() {
    view.setManaged(false);
    getChildren().add(view);
    setMinSize(0, 0);
    setPrefSize(100, 100);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    widthProperty().addListener((value, before, after) -> redraw());
    heightProperty().addListener((value, before, after) -> redraw());
    sceneProperty()
        .flatMap(Scene::windowProperty)
        .flatMap(Window::renderScaleXProperty)
        .addListener((value, before, after) -> redraw());
  }

  public void show(Drawing next, Theme nextTheme) {
    drawing = next;
    theme = nextTheme;
    redraw();
  }

  /** The figure on the screen now. */
  public Figure shown() {
    return shown;
  }

  /** Whether the screen shows the latest request. */
  public boolean isCurrent() {
    return !isDrawing;
  }

  private void redraw() {
    isStale = true;
    if (!isDrawing && getWidth() >= 1 && getHeight() >= 1) {
      isDrawing = true;
      // Waiting a turn lets a burst of changes become one frame.
      Platform.runLater(this::startFrame);
    }
  }

  private void startFrame() {
    isStale = false;
    Drawing wanted = drawing;
    Theme colours = theme;
    double width = Math.max(1, getWidth());
    double height = Math.max(1, getHeight());
    double scale =
        getScene() == null || getScene().getWindow() == null
            ? 1
            : getScene().getWindow().getRenderScaleX() * getLocalToSceneTransform().getMxx();
    DRAWING_THREAD.execute(
        () -> {
          try {
            Figure figure = wanted.at(width, height);
            BufferedImage image = raster.render(figure, colours, scale);
            Platform.runLater(() -> display(figure, image));
          } finally {
            Platform.runLater(this::endFrame);
          }
        });
  }

  private void display(Figure figure, BufferedImage image) {
    WritableImage target =
        view.getImage() instanceof WritableImage current
                && current.getWidth() == image.getWidth()
                && current.getHeight() == image.getHeight()
            ? current
            : new WritableImage(image.getWidth(), image.getHeight());
    target
        .getPixelWriter()
        .setPixels(
            0,
            0,
            image.getWidth(),
            image.getHeight(),
            PixelFormat.getIntArgbPreInstance(),
            Raster.pixels(image),
            0,
            image.getWidth());
    view.setImage(target);
    view.setFitWidth(figure.width());
    view.setFitHeight(figure.height());
    shown = figure;
  }

  private void endFrame() {
    isDrawing = false;
    if (isStale) {
      redraw();
    }
  }

  public Optional<Focus> pick(MouseEvent event) {
    return shown.picker().at(event.getX(), event.getY());
  }
}
