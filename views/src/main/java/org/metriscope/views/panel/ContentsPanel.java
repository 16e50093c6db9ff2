package org.metriscope.views.panel;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.figure.Type;
import org.metriscope.views.words.Contents;

/** What a node stores. Pointing at a row of its table lights that child. */
public final class ContentsPanel extends VBox {
  private static final double ROW_HEIGHT = 21;
  private static final int MOST_ROWS_IN_VIEW = 9;
  private static final Type TYPE = Type.bold(11.5);

  public ContentsPanel(Contents contents, Attention attention) {
    super(3);
    contents.facts().forEach(fact -> getChildren().add(Controls.paragraph(fact, "small")));
    if (contents.rows() > 0) {
      getChildren().add(table(contents, attention));
    }
  }

  private static Node table(Contents contents, Attention attention) {
    TableView<Integer> table =
        Controls.styled(
            new TableView<>(
                FXCollections.observableArrayList(
                    IntStream.range(0, contents.rows()).boxed().toList())),
            "compact");
    table.setId("contents");
    table.setAccessibleText("What the node stores for each child");
    List<String> headings = contents.headings();
    List<List<String>> sample =
        IntStream.range(0, Math.min(30, contents.rows())).mapToObj(contents::row).toList();
    for (int i = 0; i < headings.size(); i++) {
      int place = i;
      TableColumn<Integer, String> column = new TableColumn<>(headings.get(i));
      column.setCellValueFactory(
          cell -> new ReadOnlyStringWrapper(contents.row(cell.getValue()).get(place)));
      column.setSortable(false);
      column.setPrefWidth(
          14
              + sample.stream()
                  .mapToDouble(row -> TYPE.width(row.get(place)) * 0.92)
                  .reduce(TYPE.width(headings.get(i)), Math::max));
      table.getColumns().add(column);
    }
    table.setRowFactory(
        view -> {
          TableRow<Integer> row = new TableRow<>();
          attention.follow(
              row,
              () ->
                  Optional.ofNullable(row.getItem())
                      .map(contents::child)
                      .map(Focus.OnElement::new));
          return row;
        });
    table.setFixedCellSize(ROW_HEIGHT);
    table.setPrefHeight(ROW_HEIGHT * (Math.min(MOST_ROWS_IN_VIEW, contents.rows()) + 1) + 14);
    table.setMinHeight(USE_PREF_SIZE);
    return table;
  }
}
