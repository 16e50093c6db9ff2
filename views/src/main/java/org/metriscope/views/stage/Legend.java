package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.List;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Type;

/** The key to the marks. */
public final class Legend {
  /** One line of the key. */
  public record Entry(Role role, String meaning) {}

  public static final List<Entry> SEARCH =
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

  /** One entry a line. */
  public static Figure column(List<Entry> entries, double width) {
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      marks.addAll(marks(entries.get(i), 1, ROW * (i + 0.5)));
    }
    return new Figure(width, ROW * entries.size(), marks);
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
              Mark.Dots.one(x + SYMBOL / 2, y, entry.role(), entry.role() == Role.QUERY ? 6.5 : 4),
              text);
    };
  }
}
