package org.metriscope.app.window;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.course.AnswerSheet;
import org.metriscope.model.course.Question;
import org.metriscope.model.course.Questions;
import org.metriscope.model.scenario.Run;
import org.metriscope.views.stage.Exhibit;

/**
 * The questions that playback stops at: every decision of whatever shows, or else an exercise's.
 */
final class Quiz {
  private @Nullable Run run;
  private Optional<Question> next = Optional.empty();
  private Optional<AnswerSheet> sheet = Optional.empty();
  private int asked;
  private int right;

  void start(Optional<AnswerSheet> exercise) {
    sheet = exercise;
    run = null;
  }

  Optional<AnswerSheet> sheet() {
    return sheet;
  }

  /** Whether the stage still shows the exercise, if one is being taken. */
  boolean isOnTopic(Run shown) {
    return sheet
        .map(taken -> taken.exercise().run().scenario().equals(shown.scenario()))
        .orElse(true);
  }

  /** The first question not yet answered. Another run starts afresh. */
  Optional<Question> next(Run shown) {
    if (sheet.isPresent()) {
      AnswerSheet taken = sheet.orElseThrow();
      return taken
          .numbers()
          .filter(number -> isOnTopic(shown) && !taken.answers().containsKey(number))
          .mapToObj(taken::question)
          .findFirst();
    }
    if (run == null || !shown.scenario().equals(run.scenario())) {
      run = shown;
      next = Questions.from(shown, 1);
      asked = 0;
      right = 0;
    }
    return next;
  }

  /** The last tick before the next question's step. */
  int barrier(Exhibit exhibit) {
    return next(exhibit.run())
        .map(question -> exhibit.run().timeline().tickOf(0, question.position()) - 1)
        .orElse(Integer.MAX_VALUE);
  }

  boolean answer(Run shown, String answer) {
    Question question = next(shown).orElseThrow();
    boolean isRight = question.accepts(answer, shown.data());
    sheet =
        sheet.map(taken -> taken.with(taken.exercise().questions().indexOf(question) + 1, answer));
    next = Questions.from(shown, question.position() + 1);
    asked++;
    right += isRight ? 1 : 0;
    return isRight;
  }

  String tally() {
    return sheet
        .map(
            taken ->
                taken.answers().size()
                    + " of "
                    + taken.exercise().questions().size()
                    + " answered; "
                    + taken.score()
                    + " right")
        .orElse(right + " of " + asked + " right");
  }
}
