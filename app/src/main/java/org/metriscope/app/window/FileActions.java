package org.metriscope.app.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.input.TransferMode;
import javafx.stage.Window;
import org.metriscope.model.Decimals;
import org.metriscope.model.course.AnswerFile;
import org.metriscope.model.course.AnswerSheet;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.files.DataFile;
import org.metriscope.model.files.Delimiter;
import org.metriscope.model.files.Imported;
import org.metriscope.model.files.ScenarioFile;
import org.metriscope.model.files.Sheet;
import org.metriscope.model.files.TextFile;
import org.metriscope.model.scenario.Document;
import org.metriscope.views.images.ImageFolder;

/**
 * Opens files, folders and pasted text, and saves data. Whatever goes wrong, the window keeps what
 * it had.
 */
final class FileActions {
  private final Window window;
  private final FilePicker picker;
  private final Explorer explorer;
  private final Documents documents;
  private final UserState state;
  private Consumer<AnswerSheet> onExercise = sheet -> {};
  private final Background background = new Background();

  FileActions(
      Window window, FilePicker picker, Explorer explorer, Documents documents, UserState state) {
    this.window = window;
    this.picker = picker;
    this.explorer = explorer;
    this.documents = documents;
    this.state = state;
  }

  void setOnExercise(Consumer<AnswerSheet> open) {
    onExercise = open;
  }

  Background background() {
    return background;
  }

  void open() {
    picker.toOpen().ifPresent(this::open);
  }

  void openFolder() {
    picker.folderToOpen().ifPresent(this::open);
  }

  void open(Path file) {
    background.<Runnable>run(
        "Reading " + TextFile.nameOf(file),
        () -> {
          if (Files.isDirectory(file)) {
            Imported images = ImageFolder.read(file);
            return () -> use(images, Optional.of(file));
          }
          if (ScenarioFile.isOne(file) && AnswerFile.isOne(file)) {
            AnswerSheet sheet = AnswerFile.read(file);
            return () -> onExercise.accept(sheet);
          }
          if (ScenarioFile.isOne(file)) {
            Document document = ScenarioFile.read(file);
            return () -> documents.open(document, Optional.of(file));
          }
          return importing(
              TextFile.nameOf(file),
              delimiter -> Sheet.read(file, delimiter.orElse(null)),
              Optional.of(file));
        },
        Runnable::run,
        explorer.notices::failed);
  }

  void paste() {
    String text = Clipboard.getSystemClipboard().getString();
    if (text == null || text.isBlank()) {
      explorer.notices.problem("The clipboard holds no text.");
    } else {
      background.run(
          "Reading the clipboard",
          () ->
              importing(
                  "clipboard",
                  delimiter -> Sheet.parse("clipboard", text, delimiter.orElse(null)),
                  Optional.empty()),
          Runnable::run,
          explorer.notices::failed);
    }
  }

  /**
   * Reads the cells now, so that a file that is no table at all fails with no dialog. Returns what
   * shows the dialog.
   */
  private Runnable importing(
      String name, Function<Optional<Delimiter>, Sheet> source, Optional<Path> file) {
    Sheet guessed = source.apply(Optional.empty());
    return () -> {
      ImportDialog dialog =
          new ImportDialog(
              window,
              name,
              delimiter -> delimiter.isEmpty() ? guessed : source.apply(delimiter),
              background);
      dialog.resultProperty().subscribe((before, imported) -> use(imported, file));
      dialog.show();
    };
  }

  private void use(Imported imported, Optional<Path> file) {
    file.ifPresent(state::addRecent);
    explorer.useData(imported.data(), imported.notes());
  }

  void saveData() {
    Dataset<?> data = explorer.workbench.exhibit().run().data();
    picker
        .toSave("data.csv")
        .ifPresent(
            file ->
                background.run(
                    "Saving " + TextFile.nameOf(file),
                    () -> {
                      DataFile.write(data, file);
                      return "Wrote " + Decimals.count(data.size(), "row") + " to " + file + ".";
                    },
                    explorer.notices::inform,
                    explorer.notices::failed));
  }

  void showGallery() {
    new Gallery(
            window, explorer.view.theme.get(), example -> documents.open(example, Optional.empty()))
        .show();
  }

  /** Lets a file or folder be dropped anywhere on the window. */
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
}
