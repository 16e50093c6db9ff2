package org.metriscope.app.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.metriscope.model.course.Lesson;
import org.metriscope.model.scenario.Document;
import org.metriscope.views.panel.Controls;

/**
 * The list of lessons, or one screen of a lesson. It remembers the screen reached in each, and
 * which are finished.
 */
final class LessonPanel extends VBox {
  private static final String PROGRESS = "lessons.txt";

  private final UserState state;
  private final Consumer<Document> show;
  private final ScrollPane page = new ScrollPane();
  private final HBox footer = Controls.row(8);
  private List<Lesson> lessons = List.of();
  private Optional<Lesson> current = Optional.empty();

  LessonPanel(UserState state, Consumer<Document> show) {
    super(8);
    this.state = state;
    this.show = show;
    page.setFitToWidth(true);
    setVgrow(page, Priority.ALWAYS);
    getChildren().addAll(page, footer);
    getStyleClass().addAll("side", "coach");
  }

  boolean isEmpty() {
    return lessons.isEmpty();
  }

  /** The scenarios of the lesson being taken. */
  List<Document> slides() {
    return current.stream()
        .flatMap(lesson -> lesson.screens().stream())
        .map(Lesson.Screen::document)
        .distinct()
        .toList();
  }

  void add(List<Lesson> more) {
    lessons =
        Stream.concat(
                more.stream(),
                lessons.stream()
                    .filter(old -> more.stream().noneMatch(lesson -> lesson.id().equals(old.id()))))
            .toList();
    list();
  }

  /** Each line is the number of screens passed, a space and a lesson's id. */
  private int passed(Lesson lesson) {
    return state.lines(PROGRESS).stream()
        .filter(line -> line.matches("\\d{1,6} " + Pattern.quote(lesson.id())))
        .mapToInt(line -> Integer.parseInt(line.substring(0, line.indexOf(' '))))
        .max()
        .orElse(0);
  }

  private void pass(Lesson lesson, int screens) {
    state.keep(
        PROGRESS,
        Stream.concat(
            state.lines(PROGRESS).stream()
                .filter(line -> !line.matches("\\d+ " + Pattern.quote(lesson.id()))),
            Stream.of(Math.max(screens, passed(lesson)) + " " + lesson.id())));
  }

  private static Button button(String text, String id, Runnable action) {
    Button button = Controls.named(new Button(text), id, text);
    button.setMnemonicParsing(false);
    button.setOnAction(event -> action.run());
    return button;
  }

  private void list() {
    current = Optional.empty();
    VBox rows = new VBox(4, Controls.label("Lessons", "stage-title"));
    for (Lesson lesson : lessons) {
      int passed = passed(lesson);
      boolean isDone = passed >= lesson.screens().size();
      Button row =
          button(
              (isDone ? "✓ " : passed > 0 ? "… " : "") + lesson.title(),
              "lesson-" + lessons.indexOf(lesson),
              () -> open(lesson, isDone ? 0 : passed));
      row.setMaxWidth(Double.MAX_VALUE);
      row.setAlignment(Pos.CENTER_LEFT);
      rows.getChildren().add(row);
    }
    page.setContent(rows);
    footer.getChildren().clear();
  }

  private void open(Lesson lesson, int place) {
    current = Optional.of(lesson);
    Lesson.Screen screen = lesson.screens().get(place);
    boolean isLast = place == lesson.screens().size() - 1;
    Button next =
        button(
            isLast ? "Finish" : "Next",
            "lesson-next",
            () -> {
              pass(lesson, place + 1);
              if (isLast) {
                list();
              } else {
                open(lesson, place + 1);
              }
            });
    next.setDisable(screen.check().isPresent() && passed(lesson) <= place);
    Button back = button("Back", "lesson-back", () -> open(lesson, place - 1));
    back.setDisable(place == 0);
    VBox text =
        new VBox(
            10,
            Controls.paragraph(
                lesson.title() + ", " + (place + 1) + " of " + lesson.screens().size(),
                "muted",
                "small"),
            Controls.paragraph(screen.heading(), "stage-title"));
    screen
        .paragraphs()
        .forEach(
            spans ->
                text.getChildren()
                    .add(
                        new TextFlow(
                            spans.stream()
                                .map(
                                    span ->
                                        Controls.styled(
                                            new Text(span.text()),
                                            span.isStrong() ? "strong" : "plain"))
                                .toArray(Node[]::new))));
    screen
        .check()
        .ifPresent(check -> text.getChildren().add(question(check, () -> next.setDisable(false))));
    page.setContent(text);
    page.setVvalue(0);
    footer
        .getChildren()
        .setAll(
            List.of(
                button("All", "lesson-list", this::list),
                button("Reset", "lesson-reset", () -> show.accept(screen.document())),
                Controls.spacer(),
                back,
                next));
    show.accept(screen.document());
  }

  /** The lesson goes on after a right answer, or after a second wrong one, which reveals it. */
  private Node question(Lesson.Check check, Runnable unlock) {
    Label verdict = Controls.paragraph("");
    verdict.setId("lesson-verdict");
    Controls.show(verdict, false);
    Consumer<String> judge =
        given -> {
          boolean settles = check.accepts(given) || verdict.isVisible();
          verdict.setText(
              check.accepts(given)
                  ? "Right. " + check.why()
                  : settles
                      ? "The answer is: " + check.answer() + ". " + check.why()
                      : "Not quite. Look at the stage, and try again.");
          Controls.show(verdict, true);
          page.layout();
          page.setVvalue(1);
          if (settles) {
            unlock.run();
          }
        };
    VBox card = Controls.styled(new VBox(6, Controls.paragraph(check.prompt(), "strong")), "card");
    for (String choice : check.choices()) {
      Button option =
          button(choice, "choice-" + check.choices().indexOf(choice), () -> judge.accept(choice));
      option.setWrapText(true);
      option.setMinHeight(USE_PREF_SIZE);
      option.setMaxWidth(Double.MAX_VALUE);
      card.getChildren().add(option);
    }
    if (check.choices().isEmpty()) {
      TextField number = Controls.named(new TextField(), "lesson-answer", check.prompt());
      number.setOnAction(event -> judge.accept(number.getText()));
      card.getChildren()
          .add(
              Controls.row(
                  8,
                  number,
                  button("Check", "lesson-check", () -> judge.accept(number.getText()))));
    }
    card.getChildren().add(verdict);
    return card;
  }
}
