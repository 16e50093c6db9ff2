package org.metriscope.bench.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.metriscope.app.window.MetriscopeApplication;
import org.metriscope.model.Decimals;
import org.metriscope.views.panel.FigurePane;

/** The program's own window, driven from outside through its keys, mouse and controls. */
final class Session {
  private static final long POLL_NANOS = 10_000_000;

  private final Stage stage;

  private Session(Stage stage) {
    this.stage = stage;
  }

  /** Starts JavaFX. The user's own recent files and recovered work are left alone. */
  static Path begin() throws IOException {
    Path home = Files.createTempDirectory("metriscope-bench");
    System.setProperty("user.home", home.toString());
    System.setProperty("java.awt.headless", "true");
    // At the usual 60 a second, all quick frames would seem to cost the same.
    System.setProperty("javafx.animation.pulse", "250");
    Platform.startup(() -> Platform.setImplicitExit(false));
    return home;
  }

  /** Opens a window, and begins to load a file in it. */
  static Session opening(Path file) {
    return new Session(
        onUi(
            () -> {
              Stage stage = new Stage();
              MetriscopeApplication.show(stage, List.of(file));
              return stage;
            }));
  }

  static <T> T onUi(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, Platform::runLater).join();
  }

  static void runOnUi(Runnable work) {
    CompletableFuture.runAsync(work, Platform::runLater).join();
  }

  static void await(BooleanSupplier condition) {
    while (!onUi(condition::getAsBoolean)) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  Node find(String selector) {
    return stage.getScene().lookup(selector);
  }

  /** The pictures of both stages. */
  List<FigurePane> planes() {
    return onUi(() -> List.of((FigurePane) find("#plane-0"), (FigurePane) find("#plane-1")));
  }

  Slider scrubber() {
    return (Slider) find("#scrubber");
  }

  /** Whether the stages count distances against this many objects. */
  boolean counts(int objects) {
    String total = "of " + Decimals.count(objects) + " distances";
    return find("#counter-0") != null
        && find("#counter-0").getParent().getChildrenUnmodifiable().stream()
            .anyMatch(node -> node instanceof Label label && total.equals(label.getText()));
  }

  /** Waits until they do, and are drawn. */
  void awaitObjects(int objects) {
    await(() -> counts(objects));
    List<FigurePane> planes = planes();
    await(() -> planes.stream().allMatch(FigurePane::isCurrent));
  }

  /**
   * The mean milliseconds between frames that show new pictures, when an action is repeated as soon
   * as both stages have drawn the last one.
   */
  double frameTime(int frames, IntConsumer action) {
    List<FigurePane> planes = planes();
    AtomicInteger turn = new AtomicInteger();
    Frames shown = onUi(() -> new Frames(stage.getScene(), frames));
    runOnUi(
        () -> {
          Set<FigurePane> drawn = new HashSet<>();
          planes.forEach(
              plane ->
                  plane.setOnShown(
                      () -> {
                        if (drawn.add(plane) && drawn.size() == planes.size()) {
                          drawn.clear();
                          shown.changed();
                          action.accept(turn.incrementAndGet());
                        }
                      }));
          action.accept(0);
        });
    double millis = shown.meanMillis();
    runOnUi(() -> planes.forEach(plane -> plane.setOnShown(() -> {})));
    await(() -> planes.stream().allMatch(FigurePane::isCurrent));
    return millis;
  }

  static void mouse(Node on, EventType<MouseEvent> type, double x, double y) {
    Point2D at = on.localToScene(x, y);
    Event.fireEvent(
        on,
        new MouseEvent(
            type,
            at.getX(),
            at.getY(),
            0,
            0,
            MouseButton.PRIMARY,
            1,
            false,
            false,
            false,
            false,
            true,
            false,
            false,
            false,
            false,
            false,
            null));
  }

  void close() {
    runOnUi(stage::hide);
  }
}
