package org.metriscope.app.window;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.scenario.Scoreboard;
import org.metriscope.views.panel.Controls;

/** Ranks every structure on the current query. A click on one puts it beside the first stage. */
final class ScoreboardPanel extends GridPane {
  private final Explorer explorer;
  private final Background background = new Background();
  private @Nullable Run scored;
  private @Nullable Scoreboard board;

  ScoreboardPanel(Explorer explorer) {
    super(10, 1);
    this.explorer = explorer;
    setId("scoreboard");
    getColumnConstraints()
        .add(new ColumnConstraints(0, 0, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true));
    Stream.generate(ColumnConstraints::new)
        .limit(2)
        .forEach(
            column -> {
              column.setHalignment(HPos.RIGHT);
              column.setMinWidth(USE_PREF_SIZE);
              getColumnConstraints().add(column);
            });
  }

  Background background() {
    return background;
  }

  /** The old ranking stays, dimmed, until the new one is ready. */
  void show(Run run) {
    if (!run.equals(scored)) {
      scored = run;
      Scoreboard earlier = board;
      setDisable(true);
      background.run(
          "Scoring every structure", () -> Scoreboard.of(run, earlier), this::list, this::refuse);
    }
  }

  private void refuse(Throwable cause) {
    if (cause instanceof InputException) {
      board = null;
      getChildren().clear();
      add(Controls.paragraph(String.valueOf(cause.getMessage()), "small"), 0, 0, 3, 1);
    } else {
      explorer.notices.failed(cause);
    }
  }

  private void list(Scoreboard next) {
    board = next;
    setDisable(!background.isIdle());
    getChildren().clear();
    addRow(
        0,
        Controls.label("distances", "muted", "small"),
        Controls.label("query", "muted", "small"),
        Controls.label("to build", "muted", "small"));
    for (Scoreboard.Score score : next.scores()) {
      String weight =
          next.scenario().lanes().stream().anyMatch(score.lane()::buildsLike) ? "strong" : "plain";
      Hyperlink name =
          Controls.styled(
              Controls.named(
                  new Hyperlink(score.lane().structure().name()),
                  "score-" + score.lane().structure().id(),
                  "Compare with " + score.lane().structure().name()),
              "small",
              weight);
      name.setOnAction(event -> explorer.compareWith(Optional.of(score.lane().structure())));
      addRow(
          getRowCount(),
          name,
          Controls.label(Decimals.count(score.evaluations()), "small", weight),
          Controls.label(Decimals.count(score.built().evaluations()), "small", "muted"));
    }
  }
}
