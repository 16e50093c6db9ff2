package org.metriscope.views.panel;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.figure.Type;

/** Gives JFreeChart's charts the product's look. */
final class Charts {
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

  static void restyle(JFreeChart chart, Theme theme) {
    XYPlot plot = chart.getXYPlot();
    chart.setBackgroundPaint(colour(Role.PAPER, theme));
    chart.setPadding(RectangleInsets.ZERO_INSETS);
    plot.setBackgroundPaint(colour(Role.PAPER, theme));
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setInsets(new RectangleInsets(6, 0, 0, 10));
    for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
      axis.setLabelFont(Type.plain(11).font());
      axis.setTickLabelFont(Type.plain(11).font());
      axis.setLabelPaint(colour(Role.MUTED, theme));
      axis.setTickLabelPaint(colour(Role.MUTED, theme));
      axis.setAxisLinePaint(colour(Role.PRUNED, theme));
      axis.setTickMarkPaint(colour(Role.PRUNED, theme));
    }
  }
}
