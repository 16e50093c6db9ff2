package org.metriscope.app.window;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.metriscope.model.course.Question;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.scenario.Run;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.figure.Role;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.Skins;
import org.metriscope.views.words.QuestionText;

/**
 * Asks the quiz's next question when playback reaches it, takes the answer from the picture, and
 * says why it is right or wrong.
 */
final class QuizPanel extends VBox {
  private final Explorer explorer;
  private final Quiz quiz;
  private final Label verdict = Controls.paragraph("");
  private final VBox body = new VBox(10);
  private final Label tally = Controls.label("", "muted");
  private final Button save =
      Controls.named(
          new Button("Save answers…"), "save-answers", "Save the answers, to hand in or to resume");
  private final Set<Integer> picked = new TreeSet<>();
  private final Label pickedNames = Controls.paragraph("");
  private Optional<Question> asking = Optional.empty();

  QuizPanel(Explorer explorer, Quiz quiz, Runnable onAnswer, Runnable saveAnswers, Runnable leave) {
    super(12);
    this.explorer = explorer;
    this.quiz = quiz;
    verdict.setId("verdict");
    save.setOnAction(event -> saveAnswers.run());
    Button close =
        Controls.styled(
            Controls.iconButton(Feather.X, "leave-quiz", "Stop predicting", leave), "tool");
    ScrollPane scroller = new ScrollPane(new VBox(14, verdict, body));
    scroller.setFitToWidth(true);
    setVgrow(scroller, Priority.ALWAYS);
    getChildren()
        .addAll(
            Controls.row(8, Controls.label("Predict", "stage-title"), Controls.spacer(), close),
            scroller,
            tally,
            save);
    getStyleClass().addAll("side", "coach");
    verdict.textProperty().subscribe((before, after) -> onAnswer.run());
    explorer.playback.showing().subscribe((before, after) -> refresh());
    explorer.attention.onSelect(this::pick);
  }

  void restart() {
    verdict.setText("");
    asking = Optional.empty();
    refresh();
  }

  private Run run() {
    return explorer.playback.now().run();
  }

  private void refresh() {
    if (getParent() == null) {
      return;
    }
    Optional<Question> next = quiz.next(run());
    Optional<Question> due =
        next.filter(
            question ->
                explorer.playback.now().tick() == quiz.barrier(explorer.playback.now().exhibit()));
    tally.setText(quiz.tally());
    Controls.show(save, quiz.sheet().isPresent());
    if (due.isPresent() && due.equals(asking)) {
      return;
    }
    asking = due;
    picked.clear();
    body.getChildren().clear();
    if (due.isPresent()) {
      Controls.show(verdict, false);
      ask(due.orElseThrow());
    } else if (next.isPresent()) {
      body.getChildren()
          .add(
              button(
                  "Go to the next question",
                  "next-question",
                  () -> explorer.playback.seek(Integer.MAX_VALUE)));
    } else {
      body.getChildren()
          .add(
              Controls.paragraph(
                  !quiz.isOnTopic(run())
                      ? "This is no longer the exercise. Undo to return to it."
                      : "No decisions are left to predict here.",
                  "muted"));
    }
  }

  private static Button button(String text, String id, Runnable action) {
    Button button = Controls.named(new Button(text), id, text);
    button.setOnAction(event -> action.run());
    return button;
  }

  private void ask(Question question) {
    QuestionText text = new QuestionText(question, run());
    Label prompt = Controls.paragraph(text.prompt(), "strong");
    prompt.setId("prompt");
    body.getChildren().add(prompt);
    text.facts().forEach(fact -> body.getChildren().add(Controls.paragraph(fact)));
    boolean isAboutOne =
        question.kind() == Question.Kind.FATE || question.kind() == Question.Kind.BOUND;
    explorer.attention.select(
        question.about().stream()
            .filter(branch -> isAboutOne)
            .findFirst()
            .flatMap(branch -> run().built().get(0).hierarchy().find(branch.element().id()))
            .map(Focus.OnElement::new));
    if (question.kind() == Question.Kind.FATE) {
      body.getChildren()
          .add(
              Controls.row(
                  8,
                  button("Prune", "answer-prune", () -> answer(Question.PRUNE)),
                  button("Visit", "answer-visit", () -> answer(Question.VISIT))));
    } else if (isAboutOne) {
      TextField number = Controls.named(new TextField(), "answer-bound", "The lower bound");
      number.setOnAction(
          event ->
              Optional.of(number.getText())
                  .filter(typed -> !typed.isBlank())
                  .ifPresent(this::answer));
      body.getChildren()
          .add(
              Controls.row(
                  8,
                  number,
                  button("Check", "answer-check", () -> number.fireEvent(new ActionEvent()))));
    } else {
      pickedNames.setText(
          takesSeveral(question)
              ? "Click them in the picture; a second click takes one back."
              : "Click it in the picture or in the tree.");
      body.getChildren()
          .addAll(
              pickedNames,
              button(
                  "Check",
                  "answer-check",
                  () -> {
                    if (takesSeveral(question) || !picked.isEmpty()) {
                      answer(Question.naming(picked.stream(), run().data()));
                    }
                  }));
      if (question.subject() >= 0) {
        explorer.attention.hover(Optional.of(new Focus.OnObject(question.subject())));
      }
    }
  }

  private static boolean takesSeveral(Question question) {
    return question.kind() == Question.Kind.SURVIVORS || question.kind() == Question.Kind.RESULT;
  }

  /** A region stands for one of its objects. */
  private void pick(Focus focus) {
    Hierarchy hierarchy = explorer.playback.now().moment(0).hierarchy();
    IntStream meant =
        focus instanceof Focus.OnObject on
            ? IntStream.of(on.object())
            : focus.elementIn(hierarchy).stream().flatMapToInt(hierarchy::members);
    OptionalInt object = meant.filter(member -> member < run().data().size()).findFirst();
    if (asking.isEmpty()
        || object.isEmpty()
        || (takesSeveral(asking.orElseThrow()) && focus instanceof Focus.OnElement)) {
      return;
    }
    if (!takesSeveral(asking.orElseThrow())) {
      picked.clear();
    }
    if (!picked.add(object.getAsInt())) {
      picked.remove(object.getAsInt());
    }
    pickedNames.setText(
        "Your answer: "
            + (picked.isEmpty()
                ? "none"
                : (takesSeveral(asking.orElseThrow()) ? "" : "the branch with ")
                    + picked.stream().map(run()::label).collect(joining(", "))));
  }

  private void answer(String given) {
    Question question = asking.orElseThrow();
    boolean isRight = quiz.answer(run(), given);
    explorer.attention.clear();
    explorer.playback.goTo(run().timeline().tickOf(0, question.position()));
    verdict.setText(
        (isRight ? "Right. " : "Not quite. ") + new QuestionText(question, run()).reason());
    verdict.setStyle(Skins.textIn(isRight ? Role.ANSWER : Role.BOUND, explorer.view.theme.get()));
    Controls.show(verdict, true);
    tally.setText(quiz.tally());
  }
}
