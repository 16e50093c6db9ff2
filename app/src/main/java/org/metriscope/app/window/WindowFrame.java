package org.metriscope.app.window;

import static java.util.Objects.requireNonNull;

import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import javafx.stage.Screen;
import javafx.stage.Stage;

/**
 * The window's size, title and icon. These can show at once, while its contents take a moment to
 * make.
 */
final class WindowFrame {
  private WindowFrame() {}

  /** Gives a stage a scene that says only that the program is starting. */
  static void prepare(Stage stage) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    stage.setScene(
        new Scene(
            new StackPane(new Text("Starting…")),
            Math.min(1500, screen.getWidth()),
            Math.min(890, screen.getHeight() - 30)));
    stage.setTitle("Metriscope");
    stage
        .getIcons()
        .add(new Image(requireNonNull(WindowFrame.class.getResource("icon.png")).toExternalForm()));
    stage.setMinWidth(960);
    stage.setMinHeight(600);
    // Some X window managers drop the size that JavaFX asks for before showing, but obey a change
    // after it.
    stage.setOnShown(
        event -> {
          stage.setWidth(stage.getWidth() - 1);
          stage.setHeight(stage.getHeight() - 1);
        });
  }
}
