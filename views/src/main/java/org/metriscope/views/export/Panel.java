package org.metriscope.views.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.trace.Trace;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Type;
import org.metriscope.views.geometry.Camera;
import org.metriscope.views.stage.DiskStrip;
import org.metriscope.views.stage.Histogram;
import org.metriscope.views.stage.Moment;
import org.metriscope.views.stage.PivotFigure;
import org.metriscope.views.stage.PlaneFigure;
import org.metriscope.views.stage.RadiusCurve;
import org.metriscope.views.stage.Scroll;
import org.metriscope.views.stage.Scrolled;
import org.metriscope.views.stage.Showing;
import org.metriscope.views.stage.TableFigure;
import org.metriscope.views.stage.Tally;
import org.metriscope.views.stage.Waiting;
import org.metriscope.views.words.Caption;
import org.metriscope.views.words.Names;

/**
 * One step of a plan: each stage's heading, picture and caption, side by side. Every step gets the
 * same frame.
 */
final class Panel {
  static final double GAP = 12;

  private static final Type BOLD = Type.bold(Page.TYPE_UNITS);
  private static final Type PLAIN = Type.plain(Page.TYPE_UNITS);
  private static final Pattern ENDING = Pattern.compile("[<>≤≥] \\w+ = [0-9.]+$");
  private static final double LINE = 15.5;
  private static final double NARROWEST = 130;
  private static final double LOWEST = 50;
  private static final double STRUCTURE_HEIGHT = 120;
  private static final double QUEUE_WIDTH = 128;

  private final Plan plan;
  private final List<Integer> lanes;
  private final double width;
  private final double cellWidth;
  private final int headingLines;
  private final int captionLines;
  private final double pictureHeight;
  private final List<PlaneFigure> planes = List.of(PlaneFigure.forFile(), PlaneFigure.forFile());
  private final List<PivotFigure> pivotSpaces =
      List.of(new PivotFigure(PlaneFigure.forFile()), new PivotFigure(PlaneFigure.forFile()));

  /** With a height of NaN, the picture gets the height that suits it. */
  Panel(Plan plan, double width, double height) {
    this.plan = plan;
    this.width = width;
    boolean isChart = plan.subject().isChart();
    lanes = isChart ? plan.lanes().subList(0, 1) : plan.lanes();
    cellWidth = (width - GAP * (lanes.size() - 1)) / lanes.size();
    if (cellWidth < NARROWEST) {
      throw new InputException(
          "The figure is too narrow for type of this size. Make it wider, or the type smaller.");
    }
    Showing end = Showing.of(plan.exhibit(), Integer.MAX_VALUE);
    headingLines =
        isChart
            ? 0
            : lanes.stream()
                .mapToInt(lane -> headingLines(title(lane), counter(end, lane)))
                .max()
                .orElseThrow();
    captionLines =
        isChart || !plan.extras().contains(Extra.CAPTION)
            ? 0
            : plan.ticks().stream()
                .flatMap(
                    tick -> lanes.stream().map(lane -> plan.exhibit().moment(lane, tick).caption()))
                .mapToInt(caption -> caption(caption, 0).size())
                .max()
                .orElseThrow();
    pictureHeight = Double.isNaN(height) ? naturalHeight() : height - above() - below();
    if (pictureHeight < LOWEST + (plan.subject() == Subject.STAGE ? STRUCTURE_HEIGHT : 0)) {
      throw new InputException(
          "The figure is too low for type of this size. Make it higher, or the type smaller.");
    }
  }

  private int headingLines(String title, String counter) {
    return (title + counter).isEmpty()
        ? 0
        : BOLD.width(title + "  " + counter) <= cellWidth ? 1 : 2;
  }

  private double naturalHeight() {
    Camera camera = plan.look().camera();
    double plane = cellWidth * Math.max(0.55, Math.min(1, camera.height() / camera.width()));
    Moment moment = plan.exhibit().moment(lanes.get(0), plan.ticks().get(plan.ticks().size() - 1));
    return switch (plan.subject()) {
      case PLANE -> plane;
      case STAGE -> plane + STRUCTURE_HEIGHT;
      case PIVOT_SPACE -> cellWidth * 0.9;
      case DISK ->
          lanes.stream()
              .mapToDouble(lane -> DiskStrip.height(plan.exhibit().run(), lane))
              .reduce(LOWEST, Math::max);
      case STRUCTURE ->
          moment.matrix().isPresent()
              ? cellWidth * 0.4
              : moment.isTable()
                  ? TableFigure.height(moment)
                  : Math.min(cellWidth, 50 + 26.0 * moment.hierarchy().height());
      case CHART, HISTOGRAM, TRACE -> Math.max(150, cellWidth * 0.6);
    };
  }

  private double above() {
    return headingLines == 0 ? 0 : headingLines * LINE + 3;
  }

  private double below() {
    return captionLines == 0 ? 0 : captionLines * LINE + 5;
  }

  double height() {
    return above() + pictureHeight + below();
  }

  /** A lone stage needs no name unless it has a counter to stand beside. */
  private String title(int lane) {
    return lanes.size() > 1 || plan.extras().contains(Extra.COUNTER)
        ? Names.fullTitle(plan.exhibit().scenario(), lane)
        : "";
  }

  private String counter(Showing showing, int lane) {
    return Tally.of(showing, lane)
        .filter(tally -> plan.extras().contains(Extra.COUNTER))
        .map(tally -> Decimals.count(tally.spent()) + " " + tally.against())
        .orElse("");
  }

  Mark at(int tick, double progress, double x, double y) {
    Showing showing = Showing.of(plan.exhibit(), tick);
    List<Mark> cells = new ArrayList<>();
    for (int place = 0; place < lanes.size(); place++) {
      int lane = lanes.get(place);
      List<Mark> marks = new ArrayList<>();
      if (headingLines > 0) {
        marks.add(
            new Mark.Text(0, Page.TYPE_UNITS, BOLD.fitted(title(lane), cellWidth), Role.INK, BOLD));
        marks.add(
            new Mark.Text(
                headingLines == 1 ? cellWidth : 0,
                Page.TYPE_UNITS + (headingLines - 1) * LINE,
                counter(showing, lane),
                Role.lane(lane),
                BOLD,
                headingLines == 1 ? Mark.Align.RIGHT : Mark.Align.LEFT));
      }
      marks.add(
          new Mark.Inset(
              0,
              above(),
              cellWidth,
              pictureHeight,
              picture(showing, lane, showing.advances(lane) ? progress : 1)));
      if (captionLines > 0) {
        marks.addAll(caption(showing.moment(lane).caption(), above() + pictureHeight + 1));
      }
      cells.add(new Mark.Inset(place * (cellWidth + GAP), 0, cellWidth, height(), marks));
    }
    return new Mark.Inset(x, y, width, height(), cells);
  }

  private List<Mark> caption(Caption caption, double top) {
    List<Mark> lines = new ArrayList<>();
    BOLD.wrapped(caption.sentence(), cellWidth)
        .forEach(
            line ->
                lines.add(new Mark.Text(0, top + (lines.size() + 1) * LINE, line, Role.INK, BOLD)));
    // The end of an inequality, such as "> r = 0.14", stays on one line.
    PLAIN
        .wrapped(
            ENDING
                .matcher(caption.formula())
                .replaceAll(ending -> ending.group().replace(' ', '\u00A0')),
            cellWidth)
        .stream()
        .map(line -> line.replace('\u00A0', ' '))
        .forEach(
            line ->
                lines.add(
                    new Mark.Text(
                        0, top + (lines.size() + 1) * LINE, line, caption.role(), PLAIN)));
    return lines;
  }

  private List<Mark> picture(Showing showing, int lane, double progress) {
    return switch (plan.subject()) {
      case PLANE -> plane(showing, lane, progress, pictureHeight);
      case PIVOT_SPACE ->
          framed(
              pivotSpaces
                  .get(lane)
                  .draw(
                      showing,
                      lane,
                      plan.look(),
                      Optional.empty(),
                      List.of(),
                      progress,
                      cellWidth,
                      pictureHeight));
      case STRUCTURE -> structure(showing, lane, cellWidth, pictureHeight);
      case DISK -> DiskStrip.draw(showing, lane, cellWidth).marks();
      case STAGE -> stage(showing, lane, progress);
      case HISTOGRAM -> Histogram.chart(showing).draw(cellWidth, pictureHeight).marks();
      case CHART, TRACE ->
          RadiusCurve.chart(showing, plan.lanes()).draw(cellWidth, pictureHeight).marks();
    };
  }

  private List<Mark> plane(Showing showing, int lane, double progress, double height) {
    return framed(
        planes
            .get(lane)
            .draw(
                showing.moment(lane),
                plan.exhibit().layouts().get(lane),
                plan.exhibit().query(),
                plan.look(),
                List.of(),
                progress,
                cellWidth,
                height));
  }

  private static List<Mark> framed(Figure figure) {
    return Stream.concat(
            figure.marks().stream(),
            Stream.of(
                new Mark.Line(
                    Outline.box(0.5, 0.5, figure.width() - 1, figure.height() - 1), Role.FRAME, 1)))
        .toList();
  }

  private static List<Mark> structure(Showing showing, int lane, double width, double height) {
    return Scrolled.structure(showing.moment(lane), Scroll.ON_PAPER, List.of(), width, height)
        .figure()
        .marks();
  }

  private List<Mark> stage(Showing showing, int lane, double progress) {
    double top = pictureHeight - STRUCTURE_HEIGHT;
    Optional<Trace> search = showing.run().trace(lane).filter(trace -> cellWidth > 2 * QUEUE_WIDTH);
    double treeWidth = cellWidth - (search.isPresent() ? QUEUE_WIDTH + 6 : 0);
    List<Mark> marks =
        new ArrayList<>(
            List.of(
                new Mark.Inset(0, 0, cellWidth, top, plane(showing, lane, progress, top)),
                new Mark.Inset(
                    0,
                    top + 4,
                    treeWidth,
                    STRUCTURE_HEIGHT - 4,
                    structure(showing, lane, treeWidth, STRUCTURE_HEIGHT - 4))));
    search.ifPresent(
        trace ->
            marks.add(
                new Mark.Inset(
                    cellWidth - QUEUE_WIDTH,
                    top + 4,
                    QUEUE_WIDTH,
                    STRUCTURE_HEIGHT - 4,
                    Waiting.marks(
                        trace,
                        showing.position(lane),
                        showing.run()::label,
                        QUEUE_WIDTH,
                        STRUCTURE_HEIGHT - 4))));
    return marks;
  }
}
