package org.metriscope.app.window;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.BorderPane;
import org.metriscope.app.bundled.Bundled;
import org.metriscope.model.InputException;
import org.metriscope.model.experiment.Cell;
import org.metriscope.model.experiment.Experiment;
import org.metriscope.model.experiment.Results;
import org.metriscope.model.experiment.Runner;
import org.metriscope.model.scenario.Document;
import org.metriscope.model.scenario.View;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.results.ResultFiles;

/** Sets an experiment up, runs it off the UI thread, and shows what it finds. */
final class ExperimentsMode extends BorderPane {
  private final ExperimentDraft draft =
      new ExperimentDraft(Bundled.experimentText(Bundled.experiments().get(0)));
  private final Notices notices;
  private final Background background;
  private final Background errands;
  private final ResultsPanel panel;
  private final CheckBox quick =
      Controls.named(
          new CheckBox("Quick"),
          "quick",
          "A small run of a few seconds, with no published figures");
  private final ProgressBar progress = new ProgressBar(0);
  private final Label status = Controls.label("", "muted");

  /** Counts runs and edits, so that late news of an old run is ignored. */
  private int generation;

  ExperimentsMode(
      Explorer explorer,
      FilePicker picker,
      Background background,
      Background errands,
      Consumer<Document> explore) {
    this.errands = errands;
    this.notices = explorer.notices;
    this.background = background;
    this.panel =
        new ResultsPanel(
            draft.experiment().getValue(), explorer.view.theme, cell -> open(cell, explore));
    MenuButton builtIn =
        Controls.named(
            new MenuButton("Built in"), "built-in", "The papers' experiments, and a few more");
    Bundled.experiments()
        .forEach(
            name ->
                builtIn
                    .getItems()
                    .add(
                        Menus.item(
                            Bundled.experiment(name).title(),
                            "",
                            () -> draft.open(Bundled.experimentText(name)))));
    Button run = Controls.styled(button("Run", "run", this::run), "play");
    Button cancel = button("Cancel", "cancel-run", background::cancel);
    Button export =
        button(
            "Export results…",
            "export-results",
            () -> picker.folderToOpen().ifPresent(this::export));
    background
        .doing()
        .subscribe(
            doing -> {
              run.setDisable(!doing.isEmpty());
              cancel.setDisable(doing.isEmpty());
            });
    export.disableProperty().bind(progress.progressProperty().isEqualTo(0, 0));
    status.setId("run-status");
    setBottom(
        Controls.styled(
            Controls.row(
                8,
                builtIn,
                button("Open…", "open-experiment", () -> picker.toOpen().ifPresent(draft::open)),
                button(
                    "Save…",
                    "save-experiment",
                    () -> picker.toSave("experiment.json").ifPresent(draft::save)),
                Controls.spacer(),
                quick,
                run,
                cancel,
                progress,
                status,
                Controls.spacer(),
                export),
            "bar",
            "bottom",
            "choices"));
    setLeft(new ExperimentForm(draft, explorer, picker));
    setCenter(panel);
    draft
        .experiment()
        .subscribe(
            experiment -> {
              generation++;
              background.cancel();
              show(Results.none(experiment, 0));
            });
  }

  private Button button(String text, String id, Runnable action) {
    Button button = Controls.named(new Button(text), id, text);
    button.setOnAction(
        event -> {
          try {
            notices.clearProblem();
            action.run();
          } catch (InputException refused) {
            notices.failed(refused);
          }
        });
    return button;
  }

  private void run() {
    Experiment experiment =
        quick.isSelected() ? draft.experiment().getValue().quick() : draft.experiment().getValue();
    int mine = ++generation;
    Consumer<Results> news =
        soFar ->
            Platform.runLater(
                () ->
                    Optional.of(soFar).filter(unused -> mine == generation).ifPresent(this::show));
    background.run(
        "Running the experiment", () -> new Runner(experiment).run(news), news, notices::failed);
  }

  private void show(Results results) {
    panel.show(results);
    progress.setProgress((double) results.done() / Math.max(1, results.trials()));
    status.setText(
        results.trials() == 0 ? "" : results.done() + " of " + results.trials() + " trials");
  }

  private void open(Cell cell, Consumer<Document> explore) {
    Experiment experiment = panel.results().experiment();
    errands.run(
        "Opening",
        () -> Document.of(new Runner(experiment).scenario(cell), View.START),
        explore,
        notices::failed);
  }

  private void export(Path folder) {
    Results results = panel.results();
    errands.run(
        "Exporting",
        () -> {
          ResultFiles.write(results, folder);
          return "Wrote results.csv and the charts to " + folder + ".";
        },
        notices::inform,
        notices::failed);
  }
}
