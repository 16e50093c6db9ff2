package org.metriscope.views.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A line chart as a value. The window hands it to JFreeChart; files get it drawn as marks.
 *
 * @param cursor the x of an upright line; NaN for none
 */
public record Chart(Axis x, Axis y, List<Series> series, double cursor) {
  /** A value at some x. */
  public record Point(double x, double y) {}

  /** One named line. */
  public record Series(String name, Role role, List<Point> points, double width) {}

  private static final Type TYPE = Type.plain(12);
  private static final double LINE = 16;

  public Figure draw(double width, double height) {
    double left =
        10 + Arrays.stream(y.ticks()).map(tick -> TYPE.width(Axis.label(tick))).max().orElse(0);
    double top = LINE + 8;
    double bottom = height - 2 * LINE - 4;
    double right = width - 14;
    DoubleUnaryOperator across = value -> left + x.share(value) * (right - left);
    DoubleUnaryOperator up = value -> bottom - y.share(value) * (bottom - top);
    List<Mark> marks =
        new ArrayList<>(
            List.of(
                new Mark.Line(
                    Outline.line(left, top, left, bottom, right, bottom), Role.MUTED, 0.8),
                new Mark.Text(0, TYPE.size(), y.name(), Role.MUTED, TYPE),
                new Mark.Text(
                    (left + right) / 2,
                    height - 4,
                    x.name(),
                    Role.MUTED,
                    TYPE,
                    Mark.Align.CENTRE)));
    for (double tick : x.ticks()) {
      marks.add(
          new Mark.Line(
              Outline.line(
                  across.applyAsDouble(tick), bottom, across.applyAsDouble(tick), bottom + 3),
              Role.MUTED,
              0.8));
      marks.add(
          new Mark.Text(
              across.applyAsDouble(tick),
              bottom + LINE,
              Axis.label(tick),
              Role.MUTED,
              TYPE,
              Mark.Align.CENTRE));
    }
    for (double tick : y.ticks()) {
      marks.add(
          new Mark.Line(
              Outline.line(left - 3, up.applyAsDouble(tick), left, up.applyAsDouble(tick)),
              Role.MUTED,
              0.8));
      marks.add(
          new Mark.Text(
              left - 6,
              up.applyAsDouble(tick) + 4,
              Axis.label(tick),
              Role.MUTED,
              TYPE,
              Mark.Align.RIGHT));
    }
    if (!Double.isNaN(cursor)) {
      marks.add(
          new Mark.Line(
              Outline.line(across.applyAsDouble(cursor), top, across.applyAsDouble(cursor), bottom),
              Role.FRAME,
              1));
    }
    for (int i = 0; i < series.size(); i++) {
      Series line = series.get(i);
      double[] xy =
          line.points().stream()
              .flatMapToDouble(
                  point ->
                      DoubleStream.of(across.applyAsDouble(point.x()), up.applyAsDouble(point.y())))
              .toArray();
      marks.add(
          new Mark.Line(
              new Outline(xy.length == 0 ? List.of() : List.of(xy), false),
              line.role(),
              line.width()));
      double keyEnd = right - TYPE.width(line.name()) - 6;
      marks.add(
          new Mark.Line(
              Outline.line(
                  keyEnd - 20, TYPE.size() - 4 + i * LINE, keyEnd, TYPE.size() - 4 + i * LINE),
              line.role(),
              2));
      marks.add(
          new Mark.Text(
              right, TYPE.size() + i * LINE, line.name(), Role.INK, TYPE, Mark.Align.RIGHT));
    }
    return new Figure(width, height, marks);
  }
}
