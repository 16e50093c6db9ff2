package org.metriscope.views.panel;

import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.metriscope.model.Decimals;
import org.metriscope.model.trace.Trace;
import org.metriscope.views.stage.Moment;
import org.metriscope.views.stage.Waiting;
import org.metriscope.views.words.Names;

/** The queue or stack, with the bound of each branch that waits. */
final class QueuePanel extends VBox {
  private static final int MOST_ROWS = 40;
  private static final double WIDTH = 172;

  private final Label title = Controls.label("", "strong", "muted", "small");
  private final Attention attention;
  private final RowList rows;

  QueuePanel(Attention attention) {
    super(3);
    this.attention = attention;
    rows = Controls.styled(new RowList(attention, "row", "waiting"), "small");
    ScrollPane scroller = new ScrollPane(rows);
    scroller.setFitToWidth(true);
    Controls.drawDirectly(scroller);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroller.setMinHeight(0);
    scroller.setPrefHeight(0);
    scroller.setAccessibleText("Branches that wait");
    VBox.setVgrow(scroller, Priority.ALWAYS);
    HBox heading = Controls.pair(title, Controls.label("bound", "muted", "small"));
    heading.setPadding(new Insets(0, 8, 0, 4));
    getChildren().addAll(heading, scroller);
    setMinWidth(WIDTH);
    setPrefWidth(WIDTH);
  }

  void show(Trace trace, int position, Moment moment) {
    int count = Waiting.count(trace, position);
    title.setText(
        Names.of(trace.frontier()) + (count > 0 ? " (" + Decimals.count(count) + ")" : ""));
    rows.show(
        Waiting.at(trace, position, moment::label, MOST_ROWS).stream()
            .map(
                row ->
                    new RowList.Item(
                        row.what(),
                        row.bound(),
                        row.focus(),
                        attention.foci().stream()
                            .anyMatch(focus -> row.holds(focus, moment.hierarchy()))))
            .toList());
  }
}
