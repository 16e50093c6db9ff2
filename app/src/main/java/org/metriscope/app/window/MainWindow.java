package org.metriscope.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.metriscope.model.scenario.Document;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.Skins;

/** Puts the window together, on a stage that {@link WindowFrame} has prepared. */
final class MainWindow {
  private final Explorer explorer = new Explorer(Starts.first());
  private final FileActions files;
  private final Documents documents;
  private final Exports exports;
  private final SidePanel side;
  private final Background resultErrands = new Background();
  private final Background experiments = new Background();
  private final Modes modes;
  private final Course course;

  MainWindow(Stage stage, FilePicker picker, UserState state) {
    documents = new Documents(stage, picker, explorer, state);
    files = new FileActions(stage, picker, explorer, documents, state);
    exports = new Exports(stage, picker, explorer);
    explorer.view.theme.subscribe(theme -> Skins.use(theme));
    side = new SidePanel(explorer);
    Menus menus =
        new Menus(explorer, new FileMenu(explorer, files, documents, exports, state), stage);
    Node tools = new Tools(explorer, exports::showDialog);
    Node choices = new ChoicesBar(explorer, files);
    Stages stages = new Stages(explorer);
    BorderPane explore = new BorderPane(stages, null, side, new TransportBar(explorer), null);
    BorderPane root = new BorderPane();
    course = new Course(explorer, documents, picker, state, stages, explore);
    files.setOnExercise(course::take);
    menus.getMenus().add(menus.getMenus().size() - 1, course.menu());
    modes =
        new Modes(
            explorer,
            menus,
            List.of(tools, choices),
            explore,
            root::setCenter,
            () -> new ExperimentsMode(explorer, picker, experiments, resultErrands, this::explore));
    course.follow(modes);
    HBox menuRow = Controls.row(8, menus, Controls.spacer(), tools, modes);
    menuRow.setPadding(new Insets(4, 16, 4, 6));
    root.setTop(
        new VBox(
            Controls.styled(new VBox(menuRow, choices), "bar", "top"),
            new Banner(
                explorer.notices,
                workers().stream().filter(worker -> !worker.equals(experiments)).toList())));
    Scene scene = stage.getScene();
    scene.setRoot(root);
    Skins.dress(scene);
    Keys.route(scene, stages::takeFocus);

    files.acceptDrops(scene);
    stage
        .showingProperty()
        .subscribe(
            showing -> {
              if (showing) {
                Platform.runLater(documents::offerRecovery);
              }
            });
    stage.setOnHidden(
        event -> {
          explorer.playback.pause();
          workers().forEach(Background::close);
          documents.close();
        });
    stages.takeFocus();
  }

  private void explore(Document document) {
    modes.show(Modes.Mode.EXPLORE);
    documents.open(document, Optional.empty());
  }

  List<Background> workers() {
    return List.of(
        experiments,
        resultErrands,
        course.background(),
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
