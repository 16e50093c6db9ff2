package org.metriscope.app.window;

import java.nio.file.Path;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.metriscope.model.scenario.View;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.paint.Raster;
import org.metriscope.views.stage.Exhibit;
import org.metriscope.views.stage.Look;
import org.metriscope.views.stage.PlaneFigure;

/** What JavaFX starts. */
public final class MetriscopeApplication extends Application {
  @Override
  public void start(Stage stage) {
    WindowFrame.prepare(stage);
    stage.show();
    warmUp();
    PauseTransition firstFrame = new PauseTransition(Duration.millis(50));
    firstFrame.setOnFinished(
        event -> fill(stage, getParameters().getRaw().stream().map(Path::of).toList()));
    firstFrame.play();
  }

  /** Shows the window on a stage, and opens these files in it. */
  public static void show(Stage stage, List<Path> files) {
    WindowFrame.prepare(stage);
    fill(stage, files);
    stage.show();
  }

  private static void fill(Stage stage, List<Path> files) {
    MainWindow window = new MainWindow(stage, new SystemFilePicker(stage), UserState.standard());
    Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> window.reportFault(fault));
    files.forEach(window::open);
  }

  /**
   * Loading the code that draws takes a second, which another core can spend while the controls are
   * made.
   */
  private static void warmUp() {
    Thread thread =
        new Thread(
            () -> {
              Exhibit exhibit = Exhibit.of(Starts.first(), null);
              new Raster()
                  .render(
                      PlaneFigure.forFile()
                          .draw(
                              exhibit.moment(0, 0),
                              exhibit.layout(),
                              exhibit.query(),
                              Look.of(View.START, exhibit),
                              List.of(),
                              1,
                              200,
                              200),
                      Theme.LIGHT,
                      1);
            },
            "warming up");
    thread.setDaemon(true);
    thread.start();
  }
}
