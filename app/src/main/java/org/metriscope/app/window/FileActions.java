package org.metriscope.app.window;

import java.nio.file.Path;
import javafx.stage.Window;
import org.metriscope.model.files.ImportOptions;
import org.metriscope.model.files.PointTable;
import org.metriscope.model.files.Table;
import org.metriscope.model.files.TextFile;

/** Opens files. Whatever goes wrong, the window keeps what it had. */
final class FileActions {
  private final Window window;
  private final FilePicker picker;
  private final Explorer explorer;
  private final Background background = new Background();

  FileActions(Window window, FilePicker picker, Explorer explorer) {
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
    background.run(
        "Reading " + TextFile.nameOf(file),
        () -> Table.read(file, ImportOptions.GUESS),
        this::chooseColumns,
        explorer.notices::failed);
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
