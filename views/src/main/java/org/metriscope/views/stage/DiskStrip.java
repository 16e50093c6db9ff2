package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.metriscope.model.Decimals;
import org.metriscope.model.disk.Disk;
import org.metriscope.model.disk.Paging;
import org.metriscope.model.disk.Work;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.trace.DiskHistory;
import org.metriscope.model.trace.Trace;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Type;

/**
 * Draws a structure's files as rows of pages, lights those read so far, and shows each seek as a
 * jump.
 */
public final class DiskStrip {
  private static final double ROW = 24;
  private static final double PAGE_HEIGHT = 10;
  private static final double NAMES = 54;
  private static final double WIDEST_PAGE = 22;
  private static final double HEADING = 14;
  private static final int MOST_JUMPS = 40;
  private static final Type COUNTER_TYPE = Type.bold(11.5);
  private static final Type TYPE = Type.bold(10);

  private DiskStrip() {}

  private static List<Disk.File> files(Run run, int lane) {
    return run.built()
        .get(lane)
        .index()
        .paging()
        .filter(paging -> run.trace(lane).isPresent())
        .map(Paging::files)
        .orElse(List.of());
  }

  /** 0 if the lane shows no search of a paged structure. */
  public static double height(Run run, int lane) {
    return files(run, lane).isEmpty() ? 0 : HEADING + ROW * files(run, lane).size() + 2;
  }

  /** The second counter: such as "9 pages: 6 sequential, 3 random; 6.19 ms simulated". */
  public static String counter(Showing showing, int lane) {
    Trace trace = showing.run().traces().get(lane);
    Work work = trace.disk().work(showing.position(lane));
    return Decimals.count(work.pages(), "page")
        + ": "
        + Decimals.count(work.sequentialPages())
        + " sequential, "
        + Decimals.count(work.randomPages())
        + " random; "
        + Decimals.significant(
            1000
                * showing
                    .run()
                    .scenario()
                    .costs()
                    .seconds(trace.spent(showing.position(lane)), work),
            3)
        + " ms simulated";
  }

  /** Where room is short, words give way before numbers do. */
  private static String shortened(String counter, double width) {
    return COUNTER_TYPE.width(counter) <= width
        ? counter
        : COUNTER_TYPE.fitted(
            counter.replace("sequential", "seq.").replace("simulated", "sim."), width);
  }

  public static Figure draw(Showing showing, int lane, double width) {
    List<Disk.File> files = files(showing.run(), lane);
    if (files.isEmpty()) {
      return new Figure(
          width,
          HEADING,
          List.of(new Mark.Text(0, 11, "No pages are read here.", Role.MUTED, TYPE)));
    }
    DiskHistory history = showing.run().traces().get(lane).disk();
    List<Disk.Read> reads = history.reads(showing.position(lane));
    int earlier = history.reads(showing.position(lane) - 1).size();
    IntToDoubleFunction pageWidth =
        file -> Math.min(WIDEST_PAGE, (width - NAMES - 1) / Math.max(1, files.get(file).pages()));
    List<Mark> marks =
        new ArrayList<>(
            List.of(
                new Mark.Text(
                    0,
                    11,
                    shortened(counter(showing, lane), width),
                    Role.lane(lane),
                    COUNTER_TYPE)));
    for (int i = 0; i < files.size(); i++) {
      int file = i;
      double each = pageWidth.applyAsDouble(file);
      marks.add(
          new Mark.Text(0, top(file) + PAGE_HEIGHT - 1, files.get(file).name(), Role.MUTED, TYPE));
      marks.add(pages(IntStream.range(0, files.get(file).pages()), file, each, Role.FRAME));
      marks.add(
          pages(
              reads.stream()
                  .limit(earlier)
                  .filter(read -> read.file() == file)
                  .mapToInt(Disk.Read::page),
              file,
              each,
              Role.MEASURED));
      marks.add(
          pages(
              reads.stream()
                  .skip(earlier)
                  .filter(read -> read.file() == file)
                  .mapToInt(Disk.Read::page),
              file,
              each,
              Role.DISTANCE));
    }
    int[] seeks =
        IntStream.range(1, reads.size()).filter(i -> !reads.get(i).isSequential()).toArray();
    Function<Disk.Read, Coordinate> place =
        read ->
            new Coordinate(
                NAMES + (read.page() + 0.5) * pageWidth.applyAsDouble(read.file()),
                top(read.file()));
    Arrays.stream(seeks)
        .skip(Math.max(0, seeks.length - MOST_JUMPS))
        .forEach(
            i ->
                marks.add(
                    new Mark.Line(
                        jump(place.apply(reads.get(i - 1)), place.apply(reads.get(i))),
                        i >= earlier ? Role.PRUNING : Role.BOUNDARY,
                        i >= earlier ? 1.6 : 0.7)));
    return new Figure(width, height(showing.run(), lane), marks);
  }

  private static double top(int file) {
    return HEADING + (file + 1) * ROW - PAGE_HEIGHT;
  }

  /** Pages too narrow to tell apart merge into whole pixels. */
  private static Mark pages(IntStream pages, int file, double each, Role role) {
    double drawn = each >= 3 ? each - 1 : Math.ceil(each);
    return new Mark.Area(
        new Outline(
            pages
                .mapToDouble(
                    page -> each >= 3 ? page * each : Math.floor(page * each / drawn) * drawn)
                .distinct()
                .mapToObj(x -> Outline.box(NAMES + x, top(file), drawn, PAGE_HEIGHT).runs().get(0))
                .toList(),
            true),
        role);
  }

  private static Outline jump(Coordinate from, Coordinate to) {
    double lift =
        from.y == to.y ? Math.min(ROW - PAGE_HEIGHT - 2, 3 + Math.abs(to.x - from.x) / 8) : 0;
    return Outline.line(
        IntStream.rangeClosed(0, 12)
            .mapToDouble(i -> i / 12.0)
            .flatMap(
                share ->
                    DoubleStream.of(
                        from.x + share * (to.x - from.x),
                        from.y + share * (to.y - from.y) - 4 * lift * share * (1 - share)))
            .toArray());
  }
}
