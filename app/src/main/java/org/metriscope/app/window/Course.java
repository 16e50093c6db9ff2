package org.metriscope.app.window;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.metriscope.app.bundled.Bundled;
import org.metriscope.model.InputException;
import org.metriscope.model.course.AnswerFile;
import org.metriscope.model.course.AnswerSheet;
import org.metriscope.model.course.Lesson;
import org.metriscope.model.course.LessonFile;
import org.metriscope.model.files.SafeFile;
import org.metriscope.model.files.ScenarioFile;
import org.metriscope.model.files.TextFile;
import org.metriscope.model.scenario.Document;
import org.metriscope.views.panel.StagePanel;

/**
 * The teaching tools around the stages: lessons, predicting, exercises and lectures. It decides
 * which panel stands beside the stages.
 */
final class Course {
  private final Explorer explorer;
  private final Documents documents;
  private final FilePicker picker;
  private final Stages stages;
  private final BorderPane page;
  private final Node side;
  private final Background background = new Background();
  private final Quiz quiz = new Quiz();
  private final QuizPanel quizPanel;
  private final LessonPanel lessons;
  private final CheckMenuItem predicting = new CheckMenuItem("Predict");
  private final Path unsavedAnswers;
  private @Nullable Modes modes;

  Course(
      Explorer explorer,
      Documents documents,
      FilePicker picker,
      UserState state,
      Stages stages,
      BorderPane page) {
    this.explorer = explorer;
    this.documents = documents;
    this.picker = picker;
    this.stages = stages;
    this.page = page;
    this.side = page.getRight();
    this.unsavedAnswers = state.place("answers.json");
    this.lessons = new LessonPanel(state, document -> documents.openInPassing(document, () -> {}));
    this.quizPanel =
        new QuizPanel(
            explorer,
            quiz,
            this::keepAnswers,
            this::saveAnswers,
            () -> predict(false, Optional.empty()));
    predicting.setAccelerator(KeyCombination.keyCombination("Q"));
    predicting.setOnAction(event -> predict(predicting.isSelected(), Optional.empty()));
  }

  Background background() {
    return background;
  }

  Menu menu() {
    CourseworkActions coursework = new CourseworkActions(explorer, picker, background, this::take);
    return new Menu(
        "_Course",
        null,
        predicting,
        Menus.item(
            "Open a folder of lessons…",
            "",
            () ->
                picker
                    .folderToOpen()
                    .ifPresent(folder -> addLessons(() -> LessonFile.readFolder(folder)))),
        new SeparatorMenuItem(),
        Menus.item(
            "New exercise…",
            "Shortcut+N",
            () ->
                Gear.open(requireNonNull(page.getScene().lookup("#structure")), coursework::fill)),
        Menus.item(
            "Resume the last exercise",
            "",
            () ->
                background.run(
                    "Reading the answers",
                    () -> AnswerFile.read(unsavedAnswers),
                    this::take,
                    cause -> explorer.notices.problem("No exercise has been begun here."))),
        Menus.item("Grade a folder of answers…", "", coursework::grade),
        new SeparatorMenuItem(),
        Menus.item("Lecture", "F5", () -> lecture(isInLessons() ? lessons.slides() : List.of())),
        Menus.item(
            "Lecture from a folder of scenarios…",
            "Shift+F5",
            () -> picker.folderToOpen().ifPresent(this::lectureFrom)));
  }

  void follow(Modes switcher) {
    modes = switcher;
    switcher
        .shown()
        .subscribe(
            (before, after) -> {
              if (isInLessons() && lessons.isEmpty()) {
                addLessons(Bundled::lessons);
              }
              predict(false, Optional.empty());
            });
  }

  private boolean isInLessons() {
    return modes != null && modes.shown().getValue() == Modes.Mode.LESSONS;
  }

  private void addLessons(Callable<List<Lesson>> reading) {
    boolean isFirst = lessons.isEmpty() && !isInLessons();
    background.run(
        "Reading the lessons",
        () ->
            Stream.concat(
                    reading.call().stream(),
                    isFirst ? Bundled.lessons().stream() : Stream.<Lesson>empty())
                .toList(),
        read -> {
          lessons.add(read);
          requireNonNull(modes).show(Modes.Mode.LESSONS);
        },
        explorer.notices::failed);
  }

  void take(AnswerSheet sheet) {
    requireNonNull(modes).show(Modes.Mode.EXPLORE);
    documents.openInPassing(sheet.exercise().document(), () -> predict(true, Optional.of(sheet)));
  }

  private void predict(boolean isOn, Optional<AnswerSheet> exercise) {
    predicting.setSelected(isOn);
    quiz.start(exercise);
    arrange();
    explorer.playback.setBarrier(isOn ? quiz::barrier : exhibit -> Integer.MAX_VALUE);
    quizPanel.restart();
  }

  private void arrange() {
    page.setCenter(stages);
    page.setRight(predicting.isSelected() ? quizPanel : isInLessons() ? lessons : side);
    stages.setDetail(predicting.isSelected() ? StagePanel.Detail.NO_QUEUE : StagePanel.Detail.ALL);
  }

  /** Each answer is kept at once, so that leaving loses nothing. */
  private void keepAnswers() {
    quiz.sheet()
        .filter(sheet -> !sheet.answers().isEmpty())
        .ifPresent(
            sheet -> {
              try {
                SafeFile.folder(requireNonNull(unsavedAnswers.getParent()));
                AnswerFile.write(sheet, unsavedAnswers);
              } catch (InputException unwritable) {
                explorer.notices.problem(
                    "Your answers are not being kept; save them before you leave. "
                        + unwritable.getMessage());
              }
            });
  }

  private void saveAnswers() {
    quiz.sheet()
        .ifPresent(
            sheet ->
                picker
                    .toSave("answers.json")
                    .ifPresent(
                        file ->
                            background.run(
                                "Saving the answers",
                                () -> {
                                  AnswerFile.write(sheet, file);
                                  return "Saved " + TextFile.nameOf(file) + ".";
                                },
                                explorer.notices::inform,
                                explorer.notices::failed)));
  }

  private void lectureFrom(Path folder) {
    background.run(
        "Reading the scenarios",
        () -> TextFile.filesIn(folder, ".json").stream().map(ScenarioFile::read).toList(),
        slides -> {
          if (slides.isEmpty()) {
            explorer.notices.problem(folder + " has no scenarios.");
          } else {
            documents.openInPassing(slides.get(0), () -> lecture(slides));
          }
        },
        explorer.notices::failed);
  }

  private void lecture(List<Document> slides) {
    if (page.getCenter() != null) {
      predict(false, Optional.empty());
      Lecture.give(explorer, documents, stages, slides, this::arrange);
    }
  }
}
