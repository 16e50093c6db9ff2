package org.metriscope.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.files.ScenarioFile;
import org.metriscope.model.files.TextFile;
import org.metriscope.model.scenario.Document;
import org.metriscope.model.scenario.View;

/**
 * The scenario as a document: its file, whether it has unsaved changes, and its recovery after a
 * crash.
 */
final class Documents {
  private static final Duration QUIET_BEFORE_KEEPING = Duration.seconds(1);

  private static final int MOST_OBJECTS_KEPT = 200_000;

  private final Stage stage;
  private final FilePicker picker;
  private final Explorer explorer;
  private final UserState state;
  private final Background saving = new Background();
  private final Background keeping = new Background();
  private final PauseTransition quiet = new PauseTransition(QUIET_BEFORE_KEEPING);

  /** As it was last opened or saved. */
  private Document clean;

  private Optional<Path> file = Optional.empty();

  /** Recovered work is in no file of the user's, even before it is changed. */
  private boolean isRecovered;

  private boolean isPassing;

  Documents(Stage stage, FilePicker picker, Explorer explorer, UserState state) {
    this.stage = stage;
    this.picker = picker;
    this.explorer = explorer;
    this.state = state;
    this.clean = Document.of(explorer.workbench.scenario(), View.START);
    quiet.setOnFinished(event -> keepForRecovery());
    explorer.onScenario(scenario -> changed());
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit();
        });
  }

  Background background() {
    return saving;
  }

  boolean hasUnsavedChanges() {
    return isRecovered || !explorer.workbench.exhibit().scenario().equals(clean.scenario());
  }

  /** What the window shows now. */
  Document current() {
    return clean.with(explorer.workbench.exhibit().scenario(), explorer.savedView());
  }

  private void changed() {
    stage.setTitle(
        file.map(path -> (hasUnsavedChanges() ? "• " : "") + TextFile.nameOf(path) + " – ")
                .orElse("")
            + "Metriscope");
    quiet.playFromStart();
  }

  private void keepForRecovery() {
    Optional<Document> unsaved =
        Optional.of(current()).filter(document -> hasUnsavedChanges() && isWorthKeeping(document));
    keeping.run(
        "",
        () -> {
          unsaved.ifPresentOrElse(state::keepForRecovery, state::dropRecovery);
          return unsaved;
        },
        kept -> {},
        cause ->
            System.getLogger("metriscope")
                .log(System.Logger.Level.DEBUG, "Unsaved work is not being kept", cause));
  }

  /** A large file's data is safe in that file, and copying it after each change would be slow. */
  private static boolean isWorthKeeping(Document document) {
    return !(document.scenario().data() instanceof Dataset<?> data
        && data.size() > MOST_OBJECTS_KEPT);
  }

  /** Shows a document in place of the present one, once any unsaved changes are settled. */
  void open(Document document, Optional<Path> from) {
    afterSettling(() -> show(document, from, () -> from.ifPresent(state::addRecent)));
  }

  /**
   * Shows a slide or a lesson's scenario. What is tried out on it is dropped for the next with no
   * question.
   */
  void openInPassing(Document document, Runnable then) {
    Runnable show =
        () ->
            show(
                document,
                Optional.empty(),
                () -> {
                  isPassing = true;
                  explorer.tell(List.of());
                  then.run();
                });
    if (isPassing && file.isEmpty()) {
      show.run();
    } else {
      afterSettling(show);
    }
  }

  private void show(Document document, Optional<Path> from, Runnable then) {
    explorer.show(
        document,
        () -> {
          clean = document;
          file = from;
          isRecovered = false;
          isPassing = false;
          explorer.tell(List.of(document.about()));
          then.run();
          changed();
        });
  }

  void offerRecovery() {
    state
        .abandoned()
        .ifPresent(
            left ->
                Prompts.ask(
                    stage,
                    "Metriscope did not close properly last time. Restore the work that was not saved?",
                    "Not now",
                    new Prompts.Answer(
                        "Restore",
                        () ->
                            saving.run(
                                "Restoring",
                                () -> ScenarioFile.read(left),
                                document ->
                                    show(
                                        document,
                                        Optional.empty(),
                                        () -> {
                                          isRecovered = true;
                                          state.adopt(left);
                                        }),
                                explorer.notices::failed)),
                    new Prompts.Answer("Discard", () -> state.drop(left))));
  }

  void save() {
    save(() -> {});
  }

  private void save(Runnable then) {
    file.or(this::askWhere).ifPresent(path -> saveTo(path, then));
  }

  void saveAs() {
    askWhere().ifPresent(path -> saveTo(path, () -> {}));
  }

  private Optional<Path> askWhere() {
    return picker.toSave(file.map(TextFile::nameOf).orElse("scenario.json"));
  }

  private void saveTo(Path path, Runnable then) {
    Document document = current();
    saving.run(
        "Saving " + TextFile.nameOf(path),
        () -> {
          ScenarioFile.write(document, path);
          state.addRecent(path);
          return document;
        },
        saved -> {
          clean = saved;
          file = Optional.of(path);
          isRecovered = false;
          explorer.notices.clearProblem();
          changed();
          then.run();
        },
        explorer.notices::failed);
  }

  void quit() {
    afterSettling(stage::hide);
  }

  /** Called when the window has closed in good order. */
  void close() {
    quiet.stop();
    keeping.close();
    state.dropRecovery();
  }

  private void afterSettling(Runnable action) {
    if (hasUnsavedChanges()) {
      Prompts.ask(
          stage,
          "Save the changes to this scenario?",
          "Cancel",
          new Prompts.Answer("Save", () -> save(action)),
          new Prompts.Answer("Don't save", action));
    } else {
      action.run();
    }
  }
}
