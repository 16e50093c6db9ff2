package org.metriscope.app.window;

import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.Skins;

/** Puts the window together. */
final class MainWindow {
  private final Explorer explorer = new Explorer(Starts.first());
  private final FileActions files;
  private final Documents documents;
  private final Exports exports;
  private final SidePanel side;

  MainWindow(Stage stage, FilePicker picker, UserState state) {
    documents = new Documents(stage, picker, explorer, state);
    files = new FileActions(stage, picker, explorer, documents, state);
    exports = new Exports(stage, picker, explorer);
    explorer.view.theme.subscribe(theme -> Skins.use(theme));
    side = new SidePanel(explorer);
    HBox menuRow =
        Controls.row(
            8,
            new Menus(explorer, new FileMenu(explorer, files, documents, exports, state), stage),
            Controls.spacer(),
            new Tools(explorer, exports::showDialog));
    menuRow.setPadding(new Insets(4, 16, 0, 6));
    Stages stages = new Stages(explorer);
    BorderPane root = new BorderPane(stages);
    root.setTop(
        new VBox(
            Controls.styled(new VBox(menuRow, new ChoicesBar(explorer, files)), "bar", "top"),
            new Banner(explorer.notices, workers())));
    root.setRight(side);
    root.setBottom(new TransportBar(explorer));
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    Scene scene =
        new Scene(root, Math.min(1500, screen.getWidth()), Math.min(890, screen.getHeight() - 30));
    Skins.dress(scene);
    Keys.route(scene, stages::takeFocus);
    stage.setScene(scene);
    files.acceptDrops(scene);
    stage.setMinWidth(960);
    stage.setMinHeight(600);
    // Some X window managers drop the size that JavaFX asks for before showing, but obey a change
    // after it.
    stage.setOnShown(
        event -> {
          stage.setWidth(stage.getWidth() - 1);
          stage.setHeight(stage.getHeight() - 1);
          Platform.runLater(documents::offerRecovery);
        });
    stage.setOnHidden(
        event -> {
          explorer.playback.pause();
          workers().forEach(Background::close);
          documents.close();
        });
    stages.takeFocus();
  }

  List<Background> workers() {
    return List.of(
        explorer.workbench.background(),
        files.background(),
        side.background(),
        documents.background(),
        exports.writing(),
        exports.previewing());
  }

  Explorer explorer() {
    return explorer;
  }

  void open(Path file) {
    files.open(file);
  }

  /** May be called from any thread. */
  void reportFault(Throwable fault) {
    Platform.runLater(() -> explorer.notices.failed(fault));
  }
}
