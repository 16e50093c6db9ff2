package org.metriscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.metriscope.app.bundled.Bundled;
import org.metriscope.model.course.AnswerFile;
import org.metriscope.model.course.AnswerSheet;
import org.metriscope.model.course.Exercise;
import org.metriscope.model.course.Lesson;
import org.metriscope.model.course.Question;
import org.metriscope.model.course.Questions;
import org.metriscope.model.files.ScenarioFile;
import org.metriscope.model.scenario.Document;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.View;
import org.metriscope.model.search.Order;

class CourseWindowTest extends WindowFixture {
  /** Reading a lesson works out its numbers from the model, and refuses a claim that is false. */
  @Test
  void everyLessonCanBeTakenAndIsRemembered() {
    click("#mode-lessons");
    List<Lesson> lessons = Bundled.lessons();
    assertThat(lessons)
        .hasSize(12)
        .allMatch(
            lesson -> lesson.screens().stream().anyMatch(screen -> screen.check().isPresent()));
    for (int number = 0; number < lessons.size(); number++) {
      press("#lesson-" + number);
      for (Lesson.Screen screen : lessons.get(number).screens()) {
        assertThat(exhibit().run().data().size())
            .isEqualTo(
                screen
                    .document()
                    .scenario()
                    .data()
                    .load()
                    .edited(screen.document().scenario().edits())
                    .size());
        screen.check().ifPresent(this::answer);
        press("#lesson-next");
      }
      assertThat(text("#lesson-" + number)).startsWith("✓");
    }
    assertThat(new UserState(folder.resolve("state")).lines("lessons.txt")).hasSize(12);
  }

  private void press(String button) {
    interact(() -> lookup(button).queryButton().fire());
    settle();
  }

  private void answer(Lesson.Check check) {
    if (check.choices().isEmpty()) {
      interact(() -> lookup("#lesson-answer").queryAs(TextField.class).setText(check.answer()));
    }
    interact(
        () ->
            lookup(
                    check.choices().isEmpty()
                        ? "#lesson-check"
                        : "#choice-" + check.choices().indexOf(check.answer()))
                .queryButton()
                .fire());
    assertThat(text("#lesson-verdict")).startsWith("Right.");
  }

  @Test
  void predictingStopsBeforeADecisionAndAWrongAnswerGetsItsInequality() {
    keys(KeyCode.Q);
    keys(KeyCode.END);
    Question first = Questions.from(exhibit().run(), 1).orElseThrow();
    assertThat(onUi(() -> explorer.playback.now().position(0))).isEqualTo(first.position() - 1);
    enter("#answer-bound", "99");
    assertThat(text("#verdict")).startsWith("Not quite.").contains("d(q,", "=");
  }

  @Test
  void anExerciseIsAnsweredOnThePictureSavedAndResumed() {
    AnswerSheet blank = AnswerSheet.blank(Exercise.of(7, "vp", Order.BEST_FIRST), "");
    picked = folder.resolve("exercise.json");
    AnswerFile.write(blank, picked);
    keys(KeyCode.SHORTCUT, KeyCode.O);
    for (Question question : blank.exercise().questions()) {
      keys(KeyCode.END);
      switch (question.kind()) {
        case FATE -> click("#answer-" + question.solution(exhibit().run().data()));
        case BOUND -> enter("#answer-bound", question.solution(exhibit().run().data()));
        default -> {
          question.right().stream()
              .limit(question.kind() == Question.Kind.NEXT ? 1 : 99)
              .forEach(object -> clickOn(onScreen(object)));
          click("#answer-check");
        }
      }
      assertThat(text("#verdict")).startsWith("Right.");
      click("#save-answers");
      keys(KeyCode.SHORTCUT, KeyCode.O);
    }
    assertThat(AnswerFile.read(picked).score()).isEqualTo(blank.exercise().questions().size());
  }

  @Test
  void aClickerStepsThroughAFolderOfScenarios() {
    Scenario race = exhibit().scenario();
    ScenarioFile.write(Document.of(race, View.START.withStep(9999)), folder.resolve("1.json"));
    ScenarioFile.write(Document.of(race.withMetric("l1"), View.START), folder.resolve("2.json"));
    picked = folder;
    keys(KeyCode.SHIFT, KeyCode.F5);
    Node hall = lookup("#lecture").query();
    Consumer<KeyCode> clicker =
        key -> {
          interact(
              () ->
                  hall.fireEvent(
                      new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false)));
          settle();
        };
    List.of(KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN, KeyCode.PAGE_UP)
        .forEach(clicker);
    assertThat(exhibit().scenario().metric()).isEqualTo("l1");
    assertThat(tick()).isEqualTo(1);
    clicker.accept(KeyCode.ESCAPE);
    assertThat(pane("#plane-0").getScene()).isSameAs(stage.getScene());
  }
}
