package org.metriscope.views.panel;

import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.metriscope.model.Decimals;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.stage.Tally;

/** The large live count of distances. */
final class Counter extends VBox {
  private static final double BAR_WIDTH = 190;

  private final Label count = Controls.label("", "counter");
  private final Label against = Controls.label("", "muted");
  private final Region bar = new Region();

  Counter(String id) {
    count.setId(id);
    HBox numbers = new HBox(9, count, against);
    numbers.setAlignment(Pos.BASELINE_RIGHT);
    HBox track = Controls.styled(new HBox(bar), "cost-track");
    track.setMinSize(BAR_WIDTH, 6);
    track.setMaxWidth(BAR_WIDTH);
    getChildren().addAll(numbers, track);
    setAlignment(Pos.CENTER_RIGHT);
    setMinWidth(USE_PREF_SIZE);
  }

  void show(Tally tally, Role role, Theme theme) {
    count.setText(Decimals.count(tally.spent()));
    count.setStyle(Skins.textIn(role, theme));
    against.setText(tally.against());
    count.setAccessibleText(count.getText() + " " + against.getText());
    bar.setPrefWidth(BAR_WIDTH * tally.share());
    bar.setStyle("-fx-background-radius: 3; -fx-background-color: #" + theme.ink(role).hex());
  }
}
