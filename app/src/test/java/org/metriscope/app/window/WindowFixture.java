package org.metriscope.app.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.geometry.Point2D;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Role;
import org.metriscope.views.geometry.Viewport;
import org.metriscope.views.panel.FigurePane;
import org.metriscope.views.stage.Exhibit;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, with stand-ins only for the system's file dialogs. */
abstract class WindowFixture extends ApplicationTest implements FilePicker {
  @TempDir Path folder;
  MainWindow window;
  Explorer explorer;
  Stage stage;

  /** What the next file dialog returns. */
  Path picked;

  @Override
  public void start(Stage primary) {
    stage = new Stage();
    WindowFrame.prepare(stage);
    window = new MainWindow(stage, this, new UserState(folder.resolve("state")));
    explorer = window.explorer();
    stage.setX(0);
    stage.setY(0);
    stage.show();
  }

  @Override
  public void stop() {
    List.copyOf(Window.getWindows()).forEach(Window::hide);
  }

  @Override
  public Optional<Path> toOpen() {
    return Optional.ofNullable(picked);
  }

  @Override
  public Optional<Path> toSave(String suggestedName) {
    return Optional.ofNullable(picked);
  }

  @Override
  public Optional<Path> folderToOpen() {
    return Optional.ofNullable(picked);
  }

  @BeforeEach
  void settleFirst() {
    settle();
  }

  <T> T onUi(Callable<T> reading) {
    return WaitForAsyncUtils.waitForAsyncFx(30_000, reading);
  }

  /** The limit only keeps a broken test from hanging. */
  void waitUntil(Callable<Boolean> condition) {
    try {
      WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> onUi(condition));
    } catch (TimeoutException e) {
      throw new AssertionError("The window never reached the expected state", e);
    }
  }

  /** Waits until all work is done and drawn. */
  void settle() {
    WaitForAsyncUtils.waitForFxEvents();
    waitUntil(
        () ->
            window.workers().stream().allMatch(Background::isIdle)
                && lookup(FigurePane.class::isInstance).<FigurePane>queryAll().stream()
                    .allMatch(FigurePane::isCurrent));
  }

  void keys(KeyCode... together) {
    push(together);
    settle();
  }

  void click(String query) {
    clickOn(query);
    settle();
  }

  /** Types over a field and presses Enter. */
  void enter(String field, String text) {
    clickOn(field);
    interact(() -> lookup(field).queryAs(TextField.class).setText(text));
    keys(KeyCode.ENTER);
  }

  void choose(String chooser, String shown) {
    if (lookup(chooser).query() instanceof Button) {
      click(chooser);
      interact(() -> lookup("#structure-search").queryAs(TextField.class).setText(shown));
      interact(
          () -> lookup("#structure-search").queryAs(TextField.class).fireEvent(new ActionEvent()));
      settle();
      return;
    }
    ComboBox<Object> box = lookup(chooser).queryComboBox();
    interact(
        () ->
            box.setValue(
                box.getItems().stream()
                    .filter(item -> box.getConverter().toString(item).equals(shown))
                    .findFirst()
                    .orElseThrow()));
    settle();
  }

  void openFile(String name, String content) throws IOException {
    picked = Files.writeString(folder.resolve(name), content);
    keys(KeyCode.SHORTCUT, KeyCode.O);
  }

  String text(String label) {
    return onUi(() -> lookup(label).queryLabeled().getText());
  }

  int count(int lane) {
    return Integer.parseInt(text("#counter-" + lane).replace(",", ""));
  }

  Exhibit exhibit() {
    return onUi(explorer.workbench::exhibit);
  }

  int tick() {
    return onUi(() -> explorer.playback.now().tick());
  }

  FigurePane pane(String id) {
    return lookup(id).query();
  }

  List<Role> roles(String pane) {
    return onUi(
        () ->
            pane(pane).shown().marks().stream()
                .flatMap(
                    mark ->
                        mark instanceof Mark.Dots dots
                            ? Stream.of(dots.role())
                            : mark instanceof Mark.Area area
                                ? Stream.of(area.role())
                                : Stream.<Role>empty())
                .toList());
  }

  /** Where a place of the first stage's picture is on the screen. */
  Point2D onScreen(Coordinate place) {
    return onUi(
        () -> {
          FigurePane plane = pane("#plane-0");
          Coordinate pixel =
              new Viewport(explorer.view.camera.get(), plane.getWidth(), plane.getHeight())
                  .toScreen(place);
          return plane.localToScreen(pixel.x, pixel.y);
        });
  }

  Point2D onScreen(int object) {
    return onScreen(exhibit().layout().place(object));
  }

  void dragTo(Point2D from, Point2D to) {
    drag(from, MouseButton.PRIMARY).dropTo(to);
    settle();
  }
}
