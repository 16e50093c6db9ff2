package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rounding;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Type;
import org.metriscope.views.words.Digits;

/**
 * Draws a structure that is one table, turned on its side: a column for each object in file order,
 * and a row for each pivot. A strip above shows the whole file, and which part of it is in view.
 */
public final class TableFigure {
  private static final Type TYPE = Type.plain(10);
  private static final Type BOLD = Type.bold(10);
  private static final double STRIP = 15;
  private static final double ROW = 15;
  private static final double COLUMN = 44;
  private static final double NAMES = 54;

  /** The rows of names, states and true distances, above those of the pivots. */
  private static final int FIXED_ROWS = 3;

  private final Moment moment;
  private final Element root;
  private final List<Integer> pivots;
  private final List<Shell> rings;
  private final int count;
  private final double width;
  private final double height;
  private final double hiddenWidth;
  private final double hiddenHeight;
  private final double left;
  private final double top;

  private TableFigure(Moment moment, Scroll scroll, double width, double height) {
    this.moment = moment;
    this.width = width;
    this.height = height;
    root = moment.hierarchy().root();
    count = root.objects().length + root.children().size();
    rings =
        moment.accents().stream()
            .flatMap(
                accent ->
                    accent instanceof Accent.Rings laid ? laid.rings().stream() : Stream.empty())
            .toList();
    pivots =
        root.children().stream()
            .limit(1)
            .flatMap(row -> row.constraints().stream())
            .map(Constraint::pivot)
            .filter(pivot -> pivot >= 0)
            .toList();
    hiddenWidth = Math.max(0, count * COLUMN - (width - NAMES));
    hiddenHeight = Math.max(0, STRIP + (FIXED_ROWS + pivots.size()) * ROW + 4 - height);
    // Whole columns only: a number cut in two would read as another.
    left =
        COLUMN
            * Math.ceil(
                Scroll.offset(
                        scroll.across(),
                        count * COLUMN,
                        width - NAMES,
                        (Math.max(0, currentColumn()) + 1) * COLUMN)
                    / COLUMN);
    top = Scroll.offset(scroll.down(), height + hiddenHeight, height, 0);
  }

  public static Scrolled draw(
      Moment moment, Scroll scroll, List<Focus> foci, double width, double height) {
    TableFigure table = new TableFigure(moment, scroll, width, height);
    return new Scrolled(
        new Figure(width, height, List.of(), table.marks(foci), table::pick),
        table.hiddenWidth,
        table.hiddenHeight,
        table.left,
        table.top,
        Set.of());
  }

  /** The height at which every pivot's row shows. */
  public static double height(Moment moment) {
    return STRIP + (FIXED_ROWS + moment.hierarchy().root().pivots().length) * ROW + 4;
  }

  private int object(int column) {
    return column < root.objects().length
        ? root.objects()[column]
        : root.children().get(column - root.objects().length).head();
  }

  private int columnOf(int object) {
    return IntStream.range(0, count)
        .filter(column -> object(column) == object)
        .findFirst()
        .orElse(-1);
  }

  private int currentColumn() {
    return moment.accents().stream()
        .flatMap(
            accent ->
                accent instanceof Accent.Named named
                    ? Stream.of(columnOf(named.object()))
                    : Stream.empty())
        .findFirst()
        .orElse(-1);
  }

  private double baseline(int row) {
    return STRIP + (row + 1) * ROW - 3 - top;
  }

  private List<Mark> marks(List<Focus> foci) {
    List<Mark> cells = new ArrayList<>();
    light(currentColumn(), Role.VISITING, cells);
    foci.forEach(
        focus ->
            light(
                focus instanceof Focus.OnObject on
                    ? columnOf(on.object())
                    : focus
                        .elementIn(moment.hierarchy())
                        .filter(Element::isObjectEntry)
                        .map(row -> columnOf(row.head()))
                        .orElse(-1),
                Role.FOCUS,
                cells));
    for (int column = (int) (left / COLUMN);
        column < Math.min(count, Math.floor((left + width - NAMES) / COLUMN));
        column++) {
      column(column, cells);
    }
    List<Mark> marks =
        new ArrayList<>(List.of(new Mark.Inset(NAMES, 0, width - NAMES, height, cells)));
    marks.add(new Mark.Text(0, baseline(2), "d(q,o)", Role.MUTED, BOLD));
    for (int i = 0; i < pivots.size(); i++) {
      marks.add(
          new Mark.Text(
              0,
              baseline(FIXED_ROWS + i),
              BOLD.fitted("to " + moment.label(pivots.get(i)), NAMES - 3),
              Role.MUTED,
              BOLD));
    }
    strip(marks);
    marks.addAll(Scrolled.bars(width, height, 0, hiddenHeight, 0, top));
    return marks;
  }

  private void light(int column, Role role, List<Mark> marks) {
    if (column >= 0) {
      marks.add(
          new Mark.Area(
              Outline.box(
                  column * COLUMN - left,
                  STRIP,
                  COLUMN,
                  (FIXED_ROWS + pivots.size()) * ROW + 2 - top),
              role));
    }
  }

  /** A stored distance that falls outside its pivot's ring is hatched: it rules the object out. */
  private void column(int column, List<Mark> marks) {
    int object = object(column);
    double centre = (column + 0.5) * COLUMN - left;
    marks.add(cell(centre, 0, moment.label(object), Role.INK, BOLD));
    marks.add(Mark.Dots.one(centre, baseline(1) - 4, moment.role(object), 3.2));
    if (!Double.isNaN(moment.distance(object))) {
      marks.add(cell(centre, 2, Digits.of(moment.distance(object)), Role.MEASURED, BOLD));
    }
    List<Constraint> stored =
        column < root.objects().length
            ? List.of()
            : root.children().get(column - root.objects().length).constraints();
    for (int i = 0; i < Math.min(stored.size(), pivots.size()); i++) {
      Shell shell = (Shell) stored.get(i);
      Outline box =
          Outline.box(
              centre - COLUMN / 2 + 1, baseline(FIXED_ROWS + i) - ROW + 4, COLUMN - 2, ROW - 1);
      rings.stream()
          .filter(ring -> ring.pivot() == shell.pivot())
          .forEach(
              ring ->
                  marks.add(
                      ring.low() <= Rounding.sumUp(shell.high(), 0)
                              && shell.low() <= Rounding.sumUp(ring.high(), 0)
                          ? new Mark.Area(box, Role.WAITING)
                          : new Mark.Area(box, Role.PRUNED, 0.6)));
      // A slice is stored as its number, which counts equal widths from 0.
      String value =
          shell.low() == shell.high()
              ? Digits.of(shell.low())
              : "#" + Math.round(shell.low() / (shell.high() - shell.low()));
      marks.add(cell(centre, FIXED_ROWS + i, value, Role.INK, TYPE));
    }
  }

  private Mark cell(double centre, int row, String text, Role role, Type type) {
    return new Mark.Text(
        centre, baseline(row), type.fitted(text, COLUMN - 2), role, type, Mark.Align.CENTRE);
  }

  /** Each sliver shows the most advanced state among the objects that share it. */
  private void strip(List<Mark> marks) {
    double room = width - NAMES;
    int slivers = (int) Math.min(count, room);
    marks.add(new Mark.Area(Outline.box(0, 0, width, STRIP), Role.PAPER));
    marks.add(new Mark.Text(0, STRIP - 5, "file", Role.MUTED, BOLD));
    List<Role> precedence = List.of(Role.RULED_OUT, Role.UNMEASURED, Role.MEASURED);
    Map<Role, List<double[]>> boxes = new EnumMap<>(Role.class);
    for (int sliver = 0; sliver < slivers; sliver++) {
      Role state =
          IntStream.range(
                  (int) ((long) sliver * count / slivers), (int) ((sliver + 1L) * count / slivers))
              .mapToObj(column -> moment.role(object(column)))
              .map(role -> role == Role.ANSWER ? Role.MEASURED : role)
              .max(Comparator.comparingInt(precedence::indexOf))
              .orElseThrow();
      boxes
          .computeIfAbsent(
              state == Role.RULED_OUT ? Role.FRAME : state == Role.UNMEASURED ? Role.TINT_0 : state,
              unused -> new ArrayList<>())
          .addAll(
              Outline.box(
                      NAMES + sliver * room / slivers,
                      state == Role.RULED_OUT ? 5 : 2,
                      room / slivers - (room / slivers > 4 ? 1 : 0),
                      state == Role.RULED_OUT ? 3 : 9)
                  .runs());
    }
    boxes.forEach((role, runs) -> marks.add(new Mark.Area(new Outline(runs, true), role)));
    double share = room / Math.max(room, count * COLUMN);
    marks.add(
        new Mark.Line(
            Outline.box(NAMES + left * share, 1, Math.max(2, room * share - 1), 11),
            Role.INK,
            0.9));
  }

  private Optional<Focus> pick(double x, double y) {
    int column =
        (int) (y < STRIP ? (x - NAMES) / (width - NAMES) * count : (x - NAMES + left) / COLUMN);
    return Optional.of(
        x < NAMES || column >= count
            ? new Focus.OnElement(root)
            : new Focus.OnObject(object(column)));
  }
}
