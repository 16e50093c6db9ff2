package org.metriscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Insets;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.metriscope.model.Choice;
import org.metriscope.model.files.Columns;
import org.metriscope.model.files.Table;
import org.metriscope.views.panel.Controls;

/** The first rows of a file, with a chooser above each column for what it is used as. */
final class ImportPreview extends TableView<List<String>> {
  /** What a column can be used as. */
  enum Use implements Choice {
    VALUE,
    LABEL,
    CLASS,
    UNUSED
  }

  static final int ROWS = 30;

  private static final int MOST_COLUMNS = 80;

  ImportPreview() {
    getStyleClass().addAll(Styles.DENSE, "small");
    setPrefSize(820, 250);
    setAccessibleText("The first rows of the file");
  }

  /** Cells as they are, for a table of distances or a file that cannot be read. */
  void show(List<List<String>> rows) {
    getColumns().clear();
    getItems().setAll(rows);
    IntStream.range(0, Math.min(MOST_COLUMNS, rows.stream().mapToInt(List::size).max().orElse(0)))
        .forEach(
            place -> {
              TableColumn<List<String>, String> column =
                  new TableColumn<>(String.valueOf(place + 1));
              column.setCellValueFactory(
                  cell ->
                      new ReadOnlyStringWrapper(
                          place < cell.getValue().size() ? cell.getValue().get(place) : ""));
              column.setSortable(false);
              column.setReorderable(false);
              column.setPrefWidth(104);
              getColumns().add(column);
            });
  }

  void show(Table table, Columns columns, BiConsumer<Integer, Use> use) {
    show(
        IntStream.range(0, Math.min(ROWS, table.rows()))
            .mapToObj(
                row ->
                    IntStream.range(0, table.columns())
                        .mapToObj(column -> table.cell(row, column))
                        .toList())
            .toList());
    for (int i = 0; i < getColumns().size(); i++) {
      int place = i;
      ComboBox<Use> box =
          Controls.named(
              Controls.chooser(List.of(Use.values()), Use::id),
              "use-" + (place + 1),
              "What " + table.columnName(place) + " is used as");
      box.setValue(
          columns.coordinates().contains(place)
              ? Use.VALUE
              : columns.label().equals(OptionalInt.of(place))
                  ? Use.LABEL
                  : columns.group().equals(OptionalInt.of(place)) ? Use.CLASS : Use.UNUSED);
      box.setOnAction(event -> use.accept(place, box.getValue()));
      box.setStyle(box.getValue() == Use.UNUSED ? "-fx-opacity: 0.6" : "");
      VBox heading = new VBox(2, Controls.label(table.columnName(place), "strong"), box);
      heading.setPadding(new Insets(3, 0, 3, 0));
      getColumns().get(place).setText("");
      getColumns().get(place).setGraphic(heading);
    }
  }
}
