package org.metriscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.metriscope.model.Decimals;
import org.metriscope.model.files.Columns;
import org.metriscope.model.files.ImportOptions;
import org.metriscope.model.files.Table;
import org.metriscope.views.panel.Controls;

/** Asks which two columns of a table to draw, above a preview of its first rows. */
final class ColumnDialog extends Dialog<ImportOptions> {
  private static final int PREVIEW_ROWS = 30;
  private static final int NONE = -1;

  private final Table table;

  ColumnDialog(Window owner, Table table) {
    this.table = table;
    initOwner(owner);
    setTitle("Open " + table.name());
    setResizable(true);
    Columns guess = Columns.choose(table, ImportOptions.GUESS);
    List<Integer> axes = new ArrayList<>(guess.coordinates());
    // Longitude runs across a map, whichever column comes first.
    axes.sort(
        Comparator.comparing(
            column -> !table.heading(column).matches("(?i)lon|lng|long|longitude")));
    ComboBox<Integer> across =
        chooser("x", "The column for the horizontal axis", axes.isEmpty() ? 0 : axes.get(0), false);
    ComboBox<Integer> up =
        chooser(
            "y", "The column for the vertical axis", axes.size() > 1 ? axes.get(1) : NONE, true);
    ComboBox<Integer> label =
        chooser("label", "The column that names the points", guess.label().orElse(NONE), true);
    getDialogPane()
        .setContent(
            new VBox(
                10,
                Controls.label(
                    Decimals.count(table.rows(), "row")
                        + ". Choose the two columns to draw and search."),
                Controls.row(
                    12,
                    ChoicesBar.captioned("Across (x)", across),
                    ChoicesBar.captioned("Up (y)", up),
                    ChoicesBar.captioned("Label", label)),
                preview()));
    getDialogPane().getButtonTypes().addAll(ButtonType.CANCEL, ButtonType.OK);
    getDialogPane().lookupButton(ButtonType.OK).setId("import");
    setResultConverter(
        button ->
            !button.equals(ButtonType.OK)
                ? null
                : ImportOptions.GUESS.withColumns(
                    Stream.of(across.getValue(), up.getValue())
                        .filter(column -> column != NONE)
                        .map(table::reference)
                        .toList(),
                    label.getValue() == NONE ? "" : table.reference(label.getValue())));
  }

  private ComboBox<Integer> chooser(String id, String name, int chosen, boolean optional) {
    ComboBox<Integer> box =
        Controls.chooser(
            IntStream.range(optional ? NONE : 0, table.columns()).boxed().toList(),
            column -> column == NONE ? "(none)" : table.columnName(column));
    box.setValue(chosen);
    box.setPrefWidth(170);
    return Controls.named(box, "column-" + id, name);
  }

  private Node preview() {
    TableView<Integer> view =
        Controls.styled(
            new TableView<>(
                FXCollections.observableArrayList(
                    IntStream.range(0, Math.min(PREVIEW_ROWS, table.rows())).boxed().toList())),
            Styles.DENSE,
            "small");
    for (int i = 0; i < Math.min(table.columns(), 100); i++) {
      int column = i;
      TableColumn<Integer, String> shown = new TableColumn<>(table.columnName(column));
      shown.setCellValueFactory(
          cell -> new ReadOnlyStringWrapper(table.cell(cell.getValue(), column)));
      shown.setSortable(false);
      view.getColumns().add(shown);
    }
    view.setPrefSize(760, 260);
    view.setAccessibleText("The first rows of the file");
    VBox.setVgrow(view, Priority.ALWAYS);
    return view;
  }
}
