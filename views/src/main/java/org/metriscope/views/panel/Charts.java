package org.metriscope.views.panel;

import java.awt.BasicStroke;
import java.awt.Color;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.figure.Ticks;
import org.metriscope.views.figure.Type;

/** Gives JFreeChart's charts the product's look. */
final class Charts {
  private static final double WIDE_RANGE = 25;

  private Charts() {}

  static Color colour(Role role, Theme theme) {
    return new Color(theme.ink(role).rgb());
  }

  static BasicStroke stroke(double width, boolean dashed) {
    return new BasicStroke(
        (float) width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashed ? new float[] {5, 3} : null,
        0);
  }

  /** An axis from 0, or a logarithmic one if the values span a wide range. */
  static ValueAxis axis(String name, DoubleSummaryStatistics values) {
    double highest = values.getMax() > 0 ? values.getMax() : 1;
    DecimalFormat format =
        new DecimalFormat(
            highest < 1e-3 || highest >= 1e7 ? "0.#E0" : "#,##0.######",
            DecimalFormatSymbols.getInstance(Locale.ROOT));
    if (values.getMin() > 0 && highest > WIDE_RANGE * values.getMin()) {
      LogAxis axis = new LogAxis(name);
      axis.setSmallestValue(Double.MIN_NORMAL);
      axis.setRange(Math.pow(10, Math.floor(Math.log10(values.getMin()))), 1.3 * highest);
      axis.setTickUnit(new NumberTickUnit(Math.ceil(Math.log10(highest / values.getMin()) / 5)));
      axis.setNumberFormatOverride(format);
      return axis;
    }
    NumberAxis axis = new NumberAxis(name);
    axis.setRange(0, 1.04 * highest);
    axis.setTickUnit(new NumberTickUnit(Ticks.step(highest, 4), format));
    return axis;
  }

  static void restyle(JFreeChart chart, Theme theme) {
    XYPlot plot = chart.getXYPlot();
    chart.setBackgroundPaint(colour(Role.PAPER, theme));
    chart.setPadding(RectangleInsets.ZERO_INSETS);
    plot.setBackgroundPaint(colour(Role.PAPER, theme));
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setInsets(new RectangleInsets(6, 0, 0, 10));
    for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
      axis.setTickLabelInsets(new RectangleInsets(4, 2, 0, 6));
      // The two fonts must differ: the canvas forgets its font between frames unless it is changed.
      axis.setLabelFont(Type.plain(11.1).font());
      axis.setTickLabelFont(Type.plain(11).font());
      axis.setLabelPaint(colour(Role.MUTED, theme));
      axis.setTickLabelPaint(colour(Role.MUTED, theme));
      axis.setAxisLinePaint(colour(Role.PRUNED, theme));
      axis.setTickMarkPaint(colour(Role.PRUNED, theme));
    }
  }
}
