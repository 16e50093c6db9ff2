package org.metriscope.app.window;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.files.TextFile;

/** The system's file dialogs, which start where the last one ended. */
final class SystemFilePicker implements FilePicker {
  private final Window owner;
  private File folder = new File("").getAbsoluteFile();

  SystemFilePicker(Window owner) {
    this.owner = owner;
  }

  @Override
  public Optional<Path> toOpen() {
    return remembered(chooser("Open").showOpenDialog(owner));
  }

  @Override
  public Optional<Path> toSave(String suggestedName) {
    FileChooser chooser = chooser("Save");
    chooser.setInitialFileName(suggestedName);
    return remembered(chooser.showSaveDialog(owner))
        .flatMap(
            file -> {
              Path named =
                  TextFile.nameOf(file).contains(".")
                      ? file
                      : file.resolveSibling(
                          TextFile.nameOf(file)
                              + suggestedName.substring(suggestedName.lastIndexOf('.')));
              // The dialog has not asked about replacing a file of the completed name, so it is
              // shown again with that name.
              return !named.equals(file) && Files.exists(named)
                  ? toSave(TextFile.nameOf(named))
                  : Optional.of(named);
            });
  }

  @Override
  public Optional<Path> folderToOpen() {
    return remembered(new DirectoryChooser().showDialog(owner));
  }

  private FileChooser chooser(String title) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    if (folder.isDirectory()) {
      chooser.setInitialDirectory(folder);
    }
    return chooser;
  }

  private Optional<Path> remembered(@Nullable File chosen) {
    if (chosen != null && chosen.getParentFile() != null) {
      folder = chosen.getParentFile();
    }
    return Optional.ofNullable(chosen).map(File::toPath);
  }
}
