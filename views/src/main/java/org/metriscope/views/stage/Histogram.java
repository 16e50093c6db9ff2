package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.List;
import org.metriscope.model.space.Survey;
import org.metriscope.views.figure.Axis;
import org.metriscope.views.figure.Chart;
import org.metriscope.views.figure.Role;
import org.metriscope.views.words.Digits;
import org.metriscope.views.words.Findings;

/** The distribution of the distances between objects, with the first stage's radius marked. */
public final class Histogram {
  private static final int BINS = 30;

  private Histogram() {}

  public static Chart chart(Showing showing) {
    Survey survey = showing.run().data().survey(showing.run().scenario().metric());
    double longest = survey.distances().max().orElse(0);
    // Whole distances get a bar each, centred on their value.
    boolean areWhole =
        longest <= 2 * BINS
            && survey.distances().allMatch(distance -> distance == Math.rint(distance));
    double width = areWhole ? 1 : longest / BINS;
    double shift = areWhole ? 0.5 : 0;
    double[] shares = new double[areWhole ? (int) longest + 1 : BINS];
    double each = 100.0 / (double) survey.distances().count();
    survey
        .distances()
        .forEach(
            distance ->
                shares[Math.min(shares.length - 1, (int) (distance / width + shift))] += each);
    List<Chart.Point> outline = new ArrayList<>();
    for (int bin = 0; bin < shares.length; bin++) {
      double left = Math.max(0, bin - shift) * width;
      double right = (bin + 1 - shift) * width;
      outline.addAll(
          List.of(
              new Chart.Point(left, 0),
              new Chart.Point(left, shares[bin]),
              new Chart.Point(right, shares[bin]),
              new Chart.Point(right, 0)));
    }
    Axis share = Axis.over("% of pairs", outline.stream().mapToDouble(Chart.Point::y));
    List<Chart.Series> series =
        new ArrayList<>(
            List.of(
                new Chart.Series(
                    "intrinsic dimension " + Findings.dimensionality(survey),
                    Role.MUTED,
                    outline,
                    1)));
    showing
        .run()
        .trace(0)
        .map(trace -> trace.radius(showing.position(0)))
        .filter(Double::isFinite)
        .ifPresent(
            radius ->
                series.add(
                    new Chart.Series(
                        "r = " + Digits.ofBound(radius),
                        Role.ANSWER,
                        List.of(new Chart.Point(radius, 0), new Chart.Point(radius, share.high())),
                        2)));
    return new Chart(
        Axis.over(
            "distance between objects",
            series.stream().flatMap(line -> line.points().stream()).mapToDouble(Chart.Point::x)),
        share,
        series,
        Double.NaN);
  }
}
