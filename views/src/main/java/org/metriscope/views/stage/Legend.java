package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Type;

/** The key to the marks. */
public final class Legend {
  /** One line of the key. */
  public record Entry(Role role, String meaning) {}

  private static final List<Entry> STRUCTURE =
      List.of(new Entry(Role.UNMEASURED, "object"), new Entry(Role.PIVOT, "pivot"));

  private static final List<Entry> BUILD =
      List.of(
          new Entry(Role.MEASURED, "object being worked on"),
          new Entry(Role.ABSENT, "not inserted yet"),
          new Entry(Role.VISITING, "node being worked on"),
          new Entry(Role.DISTANCE, "measured distance"));

  private static final List<Entry> SEARCH =
      List.of(
          new Entry(Role.UNMEASURED, "not measured yet"),
          new Entry(Role.MEASURED, "measured"),
          new Entry(Role.ANSWER, "in the answer"),
          new Entry(Role.RULED_OUT, "ruled out unmeasured"),
          new Entry(Role.QUERY, "the query"),
          new Entry(Role.WAITING, "region waiting"),
          new Entry(Role.VISITING, "region being visited"),
          new Entry(Role.PRUNED, "region pruned"),
          new Entry(Role.DISTANCE, "measured distance"),
          new Entry(Role.BOUND, "bound"));

  public static final double ROW = 21;

  private static final double SYMBOL = 20;
  private static final Type TYPE = Type.plain(12);

  private Legend() {}

  /** The entries for the marks that may show at a tick. */
  public static List<Entry> of(Showing showing) {
    List<Entry> entries =
        new ArrayList<>(showing.run().scenario().showsSearch() ? SEARCH : STRUCTURE);
    if (!showing.run().constructions().isEmpty()) {
      entries.addAll(BUILD);
    }
    if (showing.run().scenario().showsSearch() && showing.tick() == 0) {
      entries.add(STRUCTURE.get(1));
    }
    if (showing.moments().stream()
        .anyMatch(
            moment ->
                moment.isTinted()
                    && moment.hierarchy().root().children().stream()
                        .limit(1)
                        .anyMatch(child -> !child.mean().isEmpty()))) {
      entries.add(new Entry(Role.MEAN, "cluster mean, as best fitted"));
    }
    List<String> classes = showing.run().data().classes();
    IntStream.range(0, Math.min(10, classes.size()))
        .forEach(
            i ->
                entries.add(
                    new Entry(Role.ofClass(i), "class " + TYPE.fitted(classes.get(i), 160))));
    return entries;
  }

  /** One entry a line. */
  public static Figure column(List<Entry> entries, double width) {
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      marks.addAll(marks(entries.get(i), 1, ROW * (i + 0.5)));
    }
    return new Figure(width, ROW * entries.size(), marks);
  }

  /** The entries run on in lines, for the foot of a figure. */
  public static Figure rows(List<Entry> entries, double width) {
    List<Mark> marks = new ArrayList<>();
    double x = 1;
    int row = 0;
    for (Entry entry : entries) {
      double needed = SYMBOL + 8 + TYPE.width(entry.meaning());
      if (x > 1 && x + needed > width) {
        x = 1;
        row++;
      }
      marks.addAll(marks(entry, x, 4 + ROW * (row + 0.5)));
      x += needed + 14;
    }
    return new Figure(width, entries.isEmpty() ? 0 : 4 + ROW * (row + 1), marks);
  }

  private static List<Mark> marks(Entry entry, double x, double y) {
    Mark text =
        new Mark.Text(x + SYMBOL + 8, y + TYPE.size() * 0.35, entry.meaning(), Role.INK, TYPE);
    Outline swatch = Outline.box(x, y - 7, SYMBOL, 14);
    return switch (entry.role()) {
      case WAITING, VISITING, PRUNED ->
          List.of(new Mark.Area(swatch, entry.role()), new Mark.Line(swatch, Role.FRAME, 1), text);
      case DISTANCE, BOUND ->
          List.of(new Mark.Line(Outline.line(x, y, x + SYMBOL, y), entry.role(), 2.2), text);
      default ->
          List.of(
              Mark.Dots.one(
                  x + SYMBOL / 2,
                  y,
                  entry.role(),
                  entry.role() == Role.QUERY || entry.role() == Role.MEAN ? 6.5 : 4),
              text);
    };
  }
}
