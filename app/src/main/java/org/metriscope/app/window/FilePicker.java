package org.metriscope.app.window;

import java.nio.file.Path;
import java.util.Optional;

/** Asks the user for a file. Tests stand in for the system's dialog, which they cannot reach. */
interface FilePicker {
  Optional<Path> toOpen();

  Optional<Path> folderToOpen();

  /** The file gets the extension of the suggested name, unless the user gives one. */
  Optional<Path> toSave(String suggestedName);
}
