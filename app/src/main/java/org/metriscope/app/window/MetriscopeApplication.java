package org.metriscope.app.window;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.stage.Stage;

/** What JavaFX starts. */
public final class MetriscopeApplication extends Application {
  @Override
  public void start(Stage stage) {
    MainWindow window = new MainWindow(stage, new SystemFilePicker(stage), UserState.standard());
    Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> window.reportFault(fault));
    stage.show();
    getParameters().getRaw().forEach(file -> window.open(Path.of(file)));
  }
}
