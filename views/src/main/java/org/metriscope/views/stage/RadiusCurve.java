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
    for (int position = 0; position <= trace.length(); position++) {
      double before = position == 0 ? Double.NaN : trace.radius(position - 1);
      double spent = (double) trace.spent(position);
      if (before != trace.radius(position) || position == trace.length()) {
        DoubleStream.of(before, trace.radius(position))
            .filter(Double::isFinite)
            .forEach(radius -> corners.add(new Chart.Point(spent, radius)));
      }
    }
    return corners;
  }
}
