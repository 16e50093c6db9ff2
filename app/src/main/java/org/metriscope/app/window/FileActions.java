package org.metriscope.app.window;

import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;
import javafx.stage.Window;
import org.metriscope.model.files.ImportOptions;
import org.metriscope.model.files.PointTable;
import org.metriscope.model.files.ScenarioFile;
import org.metriscope.model.files.Table;
import org.metriscope.model.files.TextFile;
import org.metriscope.model.scenario.Document;

/** Opens files. Whatever goes wrong, the window keeps what it had. */
final class FileActions {
  private final Window window;
  private final FilePicker picker;
  private final Explorer explorer;
  private final Documents documents;
  private final UserState state;
  private final Background background = new Background();

  FileActions(
      Window window, FilePicker picker, Explorer explorer, Documents documents, UserState state) {
    this.documents = documents;
    this.state = state;
    this.window = window;
    this.picker = picker;
    this.explorer = explorer;
  }

  Background background() {
    return background;
  }

  void open() {
    picker.toOpen().ifPresent(this::open);
  }

  void open(Path file) {
    background.<Runnable>run(
        "Reading " + TextFile.nameOf(file),
        () -> {
          if (ScenarioFile.isOne(file)) {
            Document document = ScenarioFile.read(file);
            return () -> documents.open(document, Optional.of(file));
          }
          Table table = Table.read(file, ImportOptions.GUESS);
          state.addRecent(file);
          return () -> chooseColumns(table);
        },
        Runnable::run,
        explorer.notices::failed);
  }

  void showGallery() {
    new Gallery(
            window, explorer.view.theme.get(), example -> documents.open(example, Optional.empty()))
        .show();
  }

  /** Lets a file be dropped anywhere on the window. */
  void acceptDrops(Scene scene) {
    scene.setOnDragOver(
        event ->
            event.acceptTransferModes(
                event.getDragboard().hasFiles()
                    ? new TransferMode[] {TransferMode.COPY}
                    : TransferMode.NONE));
    scene.setOnDragDropped(
        event -> {
          event.getDragboard().getFiles().stream()
              .findFirst()
              .ifPresent(file -> open(file.toPath()));
          event.setDropCompleted(true);
        });
  }

  private void chooseColumns(Table table) {
    ColumnDialog dialog = new ColumnDialog(window, table);
    dialog
        .resultProperty()
        .subscribe(
            (before, options) ->
                background.run(
                    "Reading " + table.name(),
                    () -> PointTable.read(table, options),
                    imported -> {
                      explorer.useData(imported.data());
                      explorer.notices.inform(String.join(" ", imported.notes()));
                    },
                    explorer.notices::failed));
    dialog.show();
  }
}
