package org.metriscope.views.paint;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.metriscope.model.Decimals;
import org.metriscope.views.figure.Outline;

/** What the writers of vector formats share. */
final class Vector {
  private Vector() {}

  /**
   * Two decimals at most, which is far finer than any printer. The text is the same on every
   * machine.
   */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  static String precise(double value) {
    return Decimals.significant(value, 6);
  }

  /** The hatching lines that cross an outline's box, on a grid that all outlines share. */
  static Outline hatchLines(Outline outline) {
    Envelope box = new Envelope();
    outline
        .runs()
        .forEach(
            run ->
                IntStream.range(0, run.length / 2)
                    .forEach(i -> box.expandToInclude(run[2 * i], run[2 * i + 1])));
    List<double[]> lines = new ArrayList<>();
    for (double sum =
            Math.ceil((box.getMinX() + box.getMinY()) / Surface.HATCH_GAP) * Surface.HATCH_GAP;
        sum < box.getMaxX() + box.getMaxY();
        sum += Surface.HATCH_GAP) {
      lines.add(
          new double[] {sum - box.getMaxY(), box.getMaxY(), sum - box.getMinY(), box.getMinY()});
    }
    return new Outline(lines, false);
  }
}
