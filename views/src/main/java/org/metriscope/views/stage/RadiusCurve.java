package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.metriscope.model.Decimals;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.trace.Trace;
import org.metriscope.views.figure.Axis;
import org.metriscope.views.figure.Chart;
import org.metriscope.views.figure.Role;
import org.metriscope.views.words.Names;

/** How each search's radius changed as it spent distances. */
public final class RadiusCurve {
  private static final int COLUMNS = 400;

  private RadiusCurve() {}

  /** A staircase for each of these lanes, with a cursor at the present. */
  public static Chart chart(Showing showing, List<Integer> lanes) {
    Run run = showing.run();
    List<Chart.Series> series =
        lanes.stream()
            .map(
                lane ->
                    new Chart.Series(
                        Names.title(run.scenario(), lane)
                            + ": "
                            + Decimals.count(run.traces().get(lane).total())
                            + " in all",
                        Role.lane(lane),
                        staircase(run.traces().get(lane)),
                        2))
            .toList();
    return new Chart(
        Axis.over(
            "distance evaluations",
            DoubleStream.concat(
                DoubleStream.of(0, 5),
                lanes.stream().mapToDouble(lane -> (double) run.traces().get(lane).total()))),
        Axis.over(
            "radius",
            series.stream().flatMap(line -> line.points().stream()).mapToDouble(Chart.Point::y)),
        series,
        (double) run.timeline().spent(showing.tick()));
  }

  private static List<Chart.Point> staircase(Trace trace) {
    List<Chart.Point> corners = new ArrayList<>();
    addCorner(trace, 0, 0, corners);
    addDrops(trace, 0, trace.length(), corners);
    addCorner(trace, trace.length(), trace.length(), corners);
    return corners;
  }

  /**
   * The radius moves one way only, so halving finds its changes. Those too close to tell apart
   * merge.
   */
  private static void addDrops(Trace trace, int from, int to, List<Chart.Point> corners) {
    if (trace.radius(from) == trace.radius(to)) {
      return;
    }
    if (to - from == 1
        || (Double.isFinite(trace.radius(from))
            && (trace.spent(to) - trace.spent(from)) * COLUMNS < trace.total())) {
      addCorner(trace, to, from, corners);
      addCorner(trace, to, to, corners);
    } else {
      addDrops(trace, from, (from + to) >>> 1, corners);
      addDrops(trace, (from + to) >>> 1, to, corners);
    }
  }

  private static void addCorner(
      Trace trace, int position, int radiusAt, List<Chart.Point> corners) {
    if (Double.isFinite(trace.radius(radiusAt))) {
      corners.add(new Chart.Point((double) trace.spent(position), trace.radius(radiusAt)));
    }
  }
}
