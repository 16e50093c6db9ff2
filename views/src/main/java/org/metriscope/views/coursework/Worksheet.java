package org.metriscope.views.coursework;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.Decimals;
import org.metriscope.model.course.AnswerSheet;
import org.metriscope.model.course.Exercise;
import org.metriscope.model.scenario.Labelling;
import org.metriscope.model.space.Distances;
import org.metriscope.views.export.Page;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.figure.Type;
import org.metriscope.views.stage.Exhibit;
import org.metriscope.views.stage.Look;
import org.metriscope.views.stage.PlaneFigure;
import org.metriscope.views.words.QuestionText;

/**
 * An exercise on A4: the picture, the points with their distances from q, and the questions. The
 * key has each one worked.
 */
final class Worksheet {
  static final Page PAGE = new Page(595.3, 841.9, 9.5, 150, Theme.LIGHT);

  private static final double WIDTH = PAGE.width() / PAGE.unit();
  private static final double HEIGHT = PAGE.height() / PAGE.unit();
  private static final double MARGIN = 54;
  private static final double PICTURE = 380;
  private static final double LINE = 16;
  private static final Type PLAIN = Type.plain(12);
  private static final Type BOLD = Type.bold(12);

  private final List<Figure> pages = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private double y = MARGIN;

  private Worksheet() {}

  static List<Figure> pages(AnswerSheet sheet, boolean isKey) {
    Worksheet paper = new Worksheet();
    Exercise exercise = sheet.exercise();
    paper.write(
        exercise.lane().structure().name()
            + ", "
            + exercise.lane().order().id()
            + (isKey ? ": key" : ""),
        Type.bold(17),
        Role.INK,
        0);
    paper.write(
        (sheet.student().isEmpty() ? "Name: ____________________" : sheet.student())
            + "   ·   seed "
            + exercise.seed(),
        PLAIN,
        Role.MUTED,
        0);
    paper.write(
        "Find the "
            + exercise.run().scenario().query().k()
            + " objects nearest to q under the L1 metric, d = |Δx| + |Δy|. A branch is written as the set of its objects, and r is the search radius at that step.",
        PLAIN,
        Role.INK,
        0);
    paper.picture(exercise);
    sheet
        .numbers()
        .forEach(
            number ->
                paper.question(
                    number, new QuestionText(sheet.question(number), exercise.run()), isKey));
    paper.endPage();
    return paper.pages;
  }

  private void write(String text, Type type, Role role, double indent) {
    for (String line : type.wrapped(text, WIDTH - 2 * MARGIN - indent)) {
      y += LINE;
      marks.add(new Mark.Text(MARGIN + indent, y, line, role, type));
    }
  }

  private void picture(Exercise exercise) {
    Exhibit exhibit = Exhibit.of(exercise.run().scenario(), null);
    Figure plane =
        PlaneFigure.forFile()
            .draw(
                exhibit.moment(0, 0),
                exhibit.layout(),
                exhibit.query(),
                new Look(exhibit.fitAll(), Look.AUTOMATIC, Labelling.ALL, List.of()),
                List.of(),
                1,
                PICTURE,
                PICTURE);
    y += LINE;
    marks.add(new Mark.Inset(MARGIN, y, PICTURE, PICTURE, plane.marks()));
    marks.add(new Mark.Line(Outline.box(MARGIN, y, PICTURE, PICTURE), Role.FRAME, 1));
    String query = exercise.run().queryValue().orElseThrow();
    Distances fromQuery = exercise.run().built().get(0).space().uncountedFrom(query);
    tableRow(0, BOLD, "", "x, y", "d(q,o)");
    tableRow(1, BOLD, "q", query.replace(",", ", "), "");
    IntStream.range(0, exercise.run().data().size())
        .forEach(
            object ->
                tableRow(
                    object + 2,
                    PLAIN,
                    exercise.run().label(object),
                    exercise.run().data().brief(object),
                    Decimals.exact(fromQuery.to(object))));
    y += PICTURE + 6;
  }

  private void tableRow(int row, Type type, String... cells) {
    IntStream.range(0, cells.length)
        .forEach(
            column ->
                marks.add(
                    new Mark.Text(
                        MARGIN + PICTURE + 70 + 80 * column,
                        y + 14 + 22 * row,
                        cells[column],
                        Role.INK,
                        type,
                        Mark.Align.RIGHT)));
  }

  private void question(int number, QuestionText text, boolean isKey) {
    if (y + LINE * (4 + text.facts().size()) > HEIGHT - MARGIN) {
      endPage();
    }
    y += LINE / 2;
    write(number + ". " + text.prompt(), BOLD, Role.INK, 0);
    text.facts().forEach(fact -> write(fact, PLAIN, Role.INK, 18));
    y += isKey ? 0 : 5;
    write(
        isKey ? text.reason() : "Answer: ______________",
        PLAIN,
        isKey ? Role.MEASURED : Role.MUTED,
        18);
  }

  private void endPage() {
    pages.add(new Figure(WIDTH, HEIGHT, List.copyOf(marks)));
    marks.clear();
    y = MARGIN;
  }
}
