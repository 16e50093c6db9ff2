package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.metriscope.model.build.Ids;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Matrix;
import org.metriscope.model.search.Branch;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Type;

/**
 * Draws a distance matrix, darker where farther, with the rows that the query has used in colour.
 * Beside it each object has a bar: its bound, which rises toward the radius, or its distance once
 * measured. With more objects than there is room for, an even sample is shown.
 */
final class MatrixFigure {
  private static final Type TYPE = Type.plain(9.5);
  private static final double TOP = 13;
  private static final double GAP = 10;
  private static final int MOST_CELLS_ACROSS = 40;
  private static final int SHADES = 8;

  private final Moment moment;
  private final double side;
  private final double barsWidth;
  private final List<Element> entries;
  private final List<Mark> marks = new ArrayList<>();

  private MatrixFigure(Moment moment, double width, double height) {
    this.moment = moment;
    this.side = Math.max(1, Math.min(height - TOP - 3, width * 0.32));
    this.barsWidth = Math.max(1, width - side - GAP);
    this.entries = evenSample(moment.hierarchy().root().children(), (int) barsWidth);
  }

  static Figure draw(Moment moment, List<Focus> foci, double width, double height) {
    MatrixFigure figure = new MatrixFigure(moment, width, height);
    figure.bars(figure.matrix(moment.matrix().orElseThrow()), foci);
    return new Figure(width, height, List.of(), figure.marks, (x, y) -> figure.pick(x));
  }

  private static <T> List<T> evenSample(List<T> all, int most) {
    int count = Math.min(all.size(), most);
    return IntStream.range(0, count)
        .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
        .toList();
  }

  /** Returns the greatest distance in it, which the bars share as their scale. */
  private double matrix(Matrix matrix) {
    List<Integer> rows = evenSample(Ids.list(matrix.pivots()), MOST_CELLS_ACROSS);
    List<Element> columns = evenSample(moment.hierarchy().root().children(), MOST_CELLS_ACROSS);
    double greatest =
        rows.stream()
            .flatMapToDouble(
                row ->
                    columns.stream()
                        .mapToDouble(column -> matrix.between(row, column.head()).low()))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double across = side / Math.max(1, columns.size());
    double down = Math.min(9, side / Math.max(1, rows.size()));
    Map<List<Integer>, List<double[]>> cells = new LinkedHashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        double stored = matrix.between(rows.get(row), columns.get(column).head()).low();
        if (!Double.isNaN(stored)) {
          cells
              .computeIfAbsent(
                  List.of(
                      Double.isNaN(moment.distance(rows.get(row))) ? 0 : 1,
                      (int) Math.round(SHADES * stored / greatest)),
                  unused -> new ArrayList<>())
              .addAll(Outline.box(column * across, TOP + row * down, across, down).runs());
        }
      }
    }
    cells.forEach(
        (shade, runs) ->
            marks.add(
                new Mark.Area(
                    new Outline(runs, true),
                    shade.get(0) == 0 ? Role.MUTED : Role.MEASURED,
                    (0.25 + 0.75 * shade.get(1) / SHADES) * (shade.get(0) == 0 ? 0.6 : 1))));
    marks.add(new Mark.Line(Outline.box(0.5, TOP, side - 0.5, down * rows.size()), Role.FRAME, 1));
    marks.add(
        new Mark.Text(
            0,
            TOP - 4,
            TYPE.fitted(
                matrix.pivots().length + " × " + moment.hierarchy().root().size(), side + GAP - 2),
            Role.MUTED,
            TYPE));
    return greatest;
  }

  private double left(int place) {
    return side + GAP + place * barsWidth / entries.size();
  }

  private void bars(double greatest, List<Focus> foci) {
    Optional<Accent.Radius> radius =
        moment.accents().stream()
            .filter(Accent.Radius.class::isInstance)
            .map(Accent.Radius.class::cast)
            .findFirst();
    boolean outward = radius.filter(Accent.Radius::outward).isPresent();
    double scale = side / Math.max(Double.MIN_NORMAL, (outward ? 1.6 : 0.75) * greatest);
    DoubleUnaryOperator level =
        distance -> TOP + side - Math.min(side, distance == 0 ? 0 : distance * scale);
    double step = barsWidth / Math.max(1, entries.size());
    Map<Role, List<double[]>> bars = new EnumMap<>(Role.class);
    for (int place = 0; place < entries.size(); place++) {
      Element entry = entries.get(place);
      Role role = moment.role(entry.head());
      Branch bounds = moment.bounds(entry);
      double distance = moment.distance(entry.head());
      double top =
          level.applyAsDouble(
              !Double.isNaN(distance) ? distance : outward ? bounds.upper() : bounds.lower());
      if (foci.contains(new Focus.OnObject(entry.head()))
          || moment.accents().stream()
              .anyMatch(
                  accent ->
                      accent instanceof Accent.Named named
                          && named.object() == entry.head()
                          && named.halo() != null)) {
        marks.add(new Mark.Area(Outline.box(left(place) - 1, TOP, step + 1, side), Role.VISITING));
      }
      bars.computeIfAbsent(
              role == Role.RULED_OUT
                  ? Role.FRAME
                  : Double.isNaN(distance)
                      ? Role.TINT_0
                      : role == Role.ANSWER ? Role.TINT_2 : Role.MEASURED,
              unused -> new ArrayList<>())
          .addAll(
              Outline.box(left(place), top - 1, step > 3 ? step - 1 : step, TOP + side - top + 1)
                  .runs());
    }
    bars.forEach((role, runs) -> marks.add(new Mark.Area(new Outline(runs, true), role)));
    radius
        .map(Accent.Radius::to)
        .filter(r -> r * scale <= side)
        .ifPresent(
            r ->
                marks.add(
                    new Mark.Line(
                        Outline.line(
                            side + GAP,
                            level.applyAsDouble(r),
                            side + GAP + barsWidth,
                            level.applyAsDouble(r)),
                        Role.ANSWER,
                        1.5)));
    marks.add(
        new Mark.Text(
            side + GAP,
            TOP - 4,
            TYPE.fitted(
                (outward ? "upper" : "lower")
                    + " bounds, and r"
                    + (entries.size() < moment.hierarchy().root().size() ? " (a sample)" : ""),
                barsWidth),
            Role.MUTED,
            TYPE));
  }

  private Optional<Focus> pick(double x) {
    int place = (int) Math.floor((x - side - GAP) / barsWidth * entries.size());
    return place >= 0 && place < entries.size()
        ? Optional.of(new Focus.OnObject(entries.get(place).head()))
        : Optional.empty();
  }
}
