package org.metriscope.app.window;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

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
