package org.metriscope.views.panel;

import java.awt.image.BufferedImage;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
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

  /** A pane draws one frame at a time, so a drawing may keep caches of its own, but share none. */
  private static final Executor DRAWING_THREADS =
      Executors.newFixedThreadPool(
          Math.min(4, Runtime.getRuntime().availableProcessors()),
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
  private Runnable onShown = () -> {};
  private @Nullable PixelBuffer<IntBuffer> pixels;
  private double cornerRadius;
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

  /** The corners are cut from the pixels, since a clip is slow with no graphics card. */
  void roundCorners(double radius) {
    cornerRadius = radius;
  }

  /** The figure on the screen now. */
  public Figure shown() {
    return shown;
  }

  /** Runs each time that a new figure is in place. */
  public void setOnShown(Runnable action) {
    onShown = action;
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
    double corners = cornerRadius;
    double width = Math.max(1, getWidth());
    double height = Math.max(1, getHeight());
    double scale =
        getScene() == null || getScene().getWindow() == null
            ? 1
            : getScene().getWindow().getRenderScaleX() * getLocalToSceneTransform().getMxx();
    DRAWING_THREADS.execute(
        () -> {
          try {
            Figure figure = wanted.at(width, height);
            BufferedImage image = raster.render(figure, colours, scale);
            Raster.roundCorners(image, corners * scale);
            Platform.runLater(() -> display(figure, image));
          } finally {
            Platform.runLater(this::endFrame);
          }
        });
  }

  private void display(Figure figure, BufferedImage image) {
    int[] source = Raster.pixels(image);
    PixelBuffer<IntBuffer> target = pixels;
    if (target == null
        || target.getWidth() != image.getWidth()
        || target.getHeight() != image.getHeight()) {
      target =
          new PixelBuffer<>(
              image.getWidth(),
              image.getHeight(),
              IntBuffer.allocate(source.length),
              PixelFormat.getIntArgbPreInstance());
      pixels = target;
      view.setImage(new WritableImage(target));
    }
    target.updateBuffer(
        buffer -> {
          System.arraycopy(source, 0, buffer.getBuffer().array(), 0, source.length);
          return null;
        });
    view.setFitWidth(figure.width());
    view.setFitHeight(figure.height());
    shown = figure;
    onShown.run();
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
