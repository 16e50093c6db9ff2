package org.metriscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.metriscope.views.panel.Controls;

/** Shows the current notice, and work that takes long, with a way to cancel it. */
final class Banner extends VBox {
  private static final PseudoClass PROBLEM = PseudoClass.getPseudoClass("problem");

  /** Quicker work would only make the banner flash. */
  private static final Duration PATIENCE = Duration.millis(400);

  Banner(Notices notices, List<Background> workers) {
    Label text = Controls.paragraph("");
    text.setId("notice");
    HBox line =
        Controls.styled(
            Controls.row(
                8,
                text,
                Controls.spacer(),
                Controls.styled(
                    Controls.iconButton(Feather.X, "dismiss", "Dismiss", notices::clear),
                    Styles.FLAT,
                    "tool")),
            "banner");
    notices
        .current()
        .subscribe(
            notice -> {
              text.setText(notice.text());
              line.pseudoClassStateChanged(PROBLEM, notice.isProblem());
              Controls.show(line, !notice.text().isEmpty());
            });
    getChildren().add(line);
    workers.forEach(worker -> getChildren().add(progressOf(worker)));
  }

  private static Node progressOf(Background worker) {
    Label what = Controls.label("");
    ProgressBar bar = new ProgressBar(0);
    Button cancel =
        Controls.styled(Controls.named(new Button("Cancel"), "cancel", "Cancel this work"), "tool");
    cancel.setOnAction(event -> worker.cancel());
    HBox line = Controls.styled(Controls.row(12, what, bar, cancel), "banner");
    what.textProperty()
        .bind(
            worker
                .doing()
                .flatMap(
                    doing ->
                        worker
                            .stage()
                            .map(
                                stage ->
                                    (stage.isEmpty() || doing.startsWith(stage + " ")
                                            ? doing
                                            : stage)
                                        + "…")));
    what.setMinWidth(180);
    bar.setId("progress");
    bar.setPrefWidth(220);
    PauseTransition delay = new PauseTransition(PATIENCE);
    delay.setOnFinished(
        event -> {
          bar.progressProperty().bind(worker.share());
          Controls.show(line, true);
        });
    worker
        .doing()
        .subscribe(
            doing -> {
              if (doing.isEmpty()) {
                delay.stop();
                // A bar of unknown progress animates even while hidden.
                bar.progressProperty().unbind();
                bar.setProgress(0);
                Controls.show(line, false);
              } else {
                delay.play();
              }
            });
    return line;
  }
}
