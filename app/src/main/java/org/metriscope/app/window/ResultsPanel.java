package org.metriscope.app.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.metriscope.model.experiment.Cell;
import org.metriscope.model.experiment.Experiment;
import org.metriscope.model.experiment.Measure;
import org.metriscope.model.experiment.Results;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.figure.Type;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.ResultChartPane;
import org.metriscope.views.results.ResultRow;

/** An experiment's results as they arrive: one measure's chart, with its table beside it. */
final class ResultsPanel extends VBox {
  private final Label title = Controls.label("", "stage-title");
  private final Label about = Controls.paragraph("", "muted");
  private final ComboBox<Measure> measure =
      Controls.named(
          Controls.chooser(List.<Measure>of(), Measure::title),
          "shown-measure",
          "The measure to show");
  private final TableView<ResultRow> table = Controls.styled(new TableView<>(), "compact");
  private final ResultChartPane chart;
  private final ObservableValue<Theme> theme;
  private Results results;

  ResultsPanel(Experiment first, ObservableValue<Theme> theme, Consumer<Cell> open) {
    super(8);
    this.theme = theme;
    this.results = Results.none(first, 0);
    this.chart = new ResultChartPane(open);
    table.setId("results");
    table.setFixedCellSize(23);
    table.setPlaceholder(Controls.label("Press Run.", "muted"));
    table.setRowFactory(
        view -> {
          TableRow<ResultRow> row = new TableRow<>();
          row.setOnMouseClicked(
              event -> Optional.ofNullable(row.getItem()).map(ResultRow::cell).ifPresent(open));
          return row;
        });
    table.setOnKeyPressed(
        event ->
            Optional.ofNullable(table.getSelectionModel().getSelectedItem())
                .filter(row -> event.getCode() == KeyCode.ENTER)
                .map(ResultRow::cell)
                .ifPresent(open));
    SplitPane sides = new SplitPane(chart, table);
    sides.setDividerPositions(0.5);
    setVgrow(sides, Priority.ALWAYS);
    setPadding(new Insets(12, 16, 12, 12));
    getChildren()
        .addAll(
            Controls.row(8, title, Controls.spacer(), measure),
            about,
            sides,
            Controls.label(
                "Bars are one standard deviation over seeds. Click a result to explore it.",
                "muted",
                "small"));
    measure.setOnAction(event -> draw());
    theme.subscribe((before, after) -> draw());
    show(results);
  }

  Results results() {
    return results;
  }

  void show(Results next) {
    results = next;
    List<Measure> measures = next.experiment().measures();
    title.setText(next.experiment().title());
    about.setText(next.experiment().about());
    Controls.showValue(
        measure,
        measures,
        measure.getValue() != null && measures.contains(measure.getValue())
            ? measure.getValue()
            : measures.get(0));
    draw();
  }

  private void draw() {
    chart.show(results, measure.getValue(), theme.getValue());
    List<String> headings = ResultRow.headings(results.experiment().sweep());
    List<ResultRow> rows = ResultRow.of(results, measure.getValue());
    table.getColumns().clear();
    for (int i = 0;
        i < headings.size() - (results.experiment().published().isEmpty() ? 1 : 0);
        i++) {
      int place = i;
      TableColumn<ResultRow, String> column = new TableColumn<>(headings.get(place));
      column.setSortable(false);
      column.setCellValueFactory(
          cell -> new SimpleStringProperty(cell.getValue().cells().get(place)));
      column.setPrefWidth(
          10
              + rows.stream()
                  .mapToDouble(row -> Type.plain(11.5).width(row.cells().get(place)))
                  .reduce(Type.bold(11.5).width(headings.get(place)) + 6, Math::max));
      table.getColumns().add(column);
    }
    table.getItems().setAll(rows);
  }
}
