package org.metriscope.app.window;

import java.nio.file.Path;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.metriscope.model.files.DataFile;

/** The File menu. */
final class FileMenu extends Menu {
  FileMenu(
      Explorer explorer, FileActions files, Documents documents, Exports exports, UserState state) {
    super("_File");
    Menu recent = new Menu("Open recent");
    MenuItem saveData = Menus.item("Save data as CSV…", "", files::saveData);
    explorer.onScenario(
        scenario ->
            saveData.setDisable(!DataFile.canWrite(explorer.workbench.exhibit().run().data())));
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
            Menus.item("Open a folder of images…", "", files::openFolder),
            Menus.item("Paste data…", "Shortcut+Shift+V", files::paste),
            recent,
            Menus.item("Examples…", "Shortcut+G", files::showGallery),
            new SeparatorMenuItem(),
            Menus.item("Save", "Shortcut+S", documents::save),
            Menus.item("Save as…", "Shortcut+Shift+S", documents::saveAs),
            saveData,
            new SeparatorMenuItem(),
            Menus.item("Export figure…", "Shortcut+E", exports::showDialog),
            Menus.item("Copy figure", "Shortcut+Shift+C", exports::copy),
            new SeparatorMenuItem(),
            Menus.item("Quit", "Shortcut+Q", documents::quit));
  }
}
