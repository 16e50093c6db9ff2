package org.metriscope.app.window;

import java.nio.file.Path;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;

/** The File menu. */
final class FileMenu extends Menu {
  FileMenu(FileActions files, Documents documents, Exports exports, UserState state) {
    super("_File");
    Menu recent = new Menu("Open recent");
    setOnShowing(
        event -> {
          recent
              .getItems()
              .setAll(
                  state.recent().stream()
                      .map(file -> Menus.item(file, "", () -> files.open(Path.of(file))))
                      .toList());
          recent.setDisable(recent.getItems().isEmpty());
        });
    getItems()
        .addAll(
            Menus.item("Open…", "Shortcut+O", files::open),
            recent,
            Menus.item("Examples…", "Shortcut+G", files::showGallery),
            new SeparatorMenuItem(),
            Menus.item("Save", "Shortcut+S", documents::save),
            Menus.item("Save as…", "Shortcut+Shift+S", documents::saveAs),
            new SeparatorMenuItem(),
            Menus.item("Export figure…", "Shortcut+E", exports::showDialog),
            Menus.item("Copy figure", "Shortcut+Shift+C", exports::copy),
            new SeparatorMenuItem(),
            Menus.item("Quit", "Shortcut+Q", documents::quit));
  }
}
