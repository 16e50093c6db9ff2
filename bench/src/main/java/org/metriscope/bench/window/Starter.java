package org.metriscope.bench.window;

import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.metriscope.app.Main;
import org.metriscope.views.panel.FigurePane;

/**
 * Starts the program or an empty window. It prints a line when the window shows, and one when it
 * has its picture.
 */
public final class Starter {
  private Starter() {}

  /** A window of the program's size, with nothing in it. */
  public static final class Empty extends Application {
    @Override
    public void start(Stage stage) {
      stage.setScene(new Scene(new Pane(), 1500, 890));
      stage.show();
    }
  }

  public static void main(String[] arguments) {
    boolean isEmpty = arguments[0].equals("empty");
    Window.getWindows()
        .addListener(
            (InvalidationListener)
                windows -> Platform.runLater(() -> shown(Window.getWindows().get(0), isEmpty)));
    if (isEmpty) {
      Application.launch(Empty.class);
    } else {
      Main.main(new String[0]);
    }
  }

  private static void shown(Window window, boolean isEmpty) {
    System.out.println("shown");
    new AnimationTimer() {
      @Override
      public void handle(long now) {
        if (isEmpty
            || (window.getScene().lookup("#plane-1") instanceof FigurePane plane
                && plane.shown().width() > 0)) {
          System.out.println("drawn");
          Runtime.getRuntime().halt(0);
        }
      }
    }.start();
  }
}
