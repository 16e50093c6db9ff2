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
  public record Point(double x, double y, double spread) {
    /** A point of a plain curve, which gets no dot or bar. */
    public Point(double x, double y) {
      this(x, y, Double.NaN);
    }
  }

  /**
   * One named line. With no width it is only its points, drawn as diamonds, and is left out of the
   * key if it has no name.
   */
  public record Series(String name, Role role, List<Point> points, double width) {}

  private static final Type TYPE = Type.plain(12);
  private static final double LINE = 16;

  public Figure draw(double width, double height) {
    double left =
        10 + Arrays.stream(y.ticks()).map(tick -> TYPE.width(Axis.label(tick))).max().orElse(0);
    List<Series> named = series.stream().filter(line -> !line.name().isEmpty()).toList();
    double top = LINE * Math.max(1, named.size()) + 8;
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
    for (double tick : x.ticks(x.stepAlong(right - left, TYPE))) {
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
              x.tickLabel(tick),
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
    series.forEach(line -> plot(line, across, up, marks));
    double keyStart =
        right - named.stream().mapToDouble(line -> TYPE.width(line.name())).max().orElse(0);
    for (int i = 0; i < named.size(); i++) {
      Series line = named.get(i);
      double level = TYPE.size() - 4 + i * LINE;
      marks.add(
          line.width() == 0
              ? Mark.Dots.one(keyStart - 16, level, Role.PIVOT, 3.5)
              : new Mark.Line(
                  Outline.line(keyStart - 26, level, keyStart - 6, level), line.role(), 2));
      marks.add(new Mark.Text(keyStart, level + 4, line.name(), Role.INK, TYPE));
    }
    return new Figure(width, height, marks);
  }

  private static void plot(
      Series line, DoubleUnaryOperator across, DoubleUnaryOperator up, List<Mark> marks) {
    double[] xy =
        line.points().stream()
            .flatMapToDouble(
                point ->
                    DoubleStream.of(across.applyAsDouble(point.x()), up.applyAsDouble(point.y())))
            .toArray();
    if (line.width() > 0) {
      marks.add(
          new Mark.Line(
              new Outline(xy.length == 0 ? List.of() : List.of(xy), false),
              line.role(),
              line.width()));
    }
    for (Point point : line.points()) {
      if (!Double.isNaN(point.spread())) {
        double at = across.applyAsDouble(point.x());
        marks.add(
            new Mark.Line(
                Outline.line(
                    at,
                    up.applyAsDouble(Math.max(0, point.y() - point.spread())),
                    at,
                    up.applyAsDouble(point.y() + point.spread())),
                line.role(),
                1));
        marks.add(
            new Mark.Dots(
                List.of(new double[] {at, up.applyAsDouble(point.y())}),
                line.width() == 0 ? Role.PIVOT : Role.MEASURED,
                line.width() == 0 ? 3.5 : 2.8,
                line.role()));
      }
    }
  }
}
