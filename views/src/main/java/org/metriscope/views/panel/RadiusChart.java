package org.metriscope.views.panel;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Decimals;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.trace.Trace;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.stage.RadiusCurve;
import org.metriscope.views.stage.Showing;
import org.metriscope.views.words.Names;

/**
 * The search radius against the distances spent, one line for each stage, with a cursor at the
 * present.
 */
public final class RadiusChart extends VBox {

  private final XYStepRenderer lines = new XYStepRenderer();
  private final XYPlot plot = new XYPlot(null, null, null, lines);
  private final JFreeChart chart = new JFreeChart(null, null, plot, false);
  private final ValueMarker cursor = new ValueMarker(0);
  private final VBox key = new VBox(1);
  private @Nullable Run run;
  private @Nullable Theme theme;

  public RadiusChart() {
    ChartCanvas canvas = new ChartCanvas(chart);
    canvas.setMouseTransparent(true);
    Pane holder = new Pane(canvas);
    holder.setMinSize(0, 132);
    holder.setPrefSize(0, 132);
    canvas.widthProperty().bind(holder.widthProperty());
    canvas.heightProperty().bind(holder.heightProperty());
    plot.addDomainMarker(cursor);
    key.setAlignment(Pos.CENTER_RIGHT);
    getChildren().addAll(key, holder);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    setAccessibleText("Chart of the search radius against the distances spent");
  }

  public void show(Showing showing, Theme nextTheme) {
    double now = (double) showing.run().timeline().spent(showing.tick());
    boolean changed = !showing.run().equals(run) || nextTheme != theme;
    if (changed || now != cursor.getValue()) {
      chart.setNotify(false);
      if (changed) {
        plot(showing.run(), nextTheme);
      }
      cursor.setValue(now);
      chart.setNotify(true);
    }
  }

  private void plot(Run next, Theme nextTheme) {
    run = next;
    theme = nextTheme;
    XYSeriesCollection curves = new XYSeriesCollection();
    DoubleSummaryStatistics radii = new DoubleSummaryStatistics();
    key.getChildren().clear();
    for (int lane = 0; lane < next.traces().size(); lane++) {
      RadiusCurve curve = RadiusCurve.of(next.traces().get(lane));
      XYSeries series = new XYSeries(lane, false, true);
      curve
          .corners()
          .forEach(corner -> series.add((double) corner.spent(), corner.radius(), false));
      curve.corners().forEach(corner -> radii.accept(corner.radius()));
      curves.addSeries(series);
      lines.setSeriesPaint(lane, Charts.colour(Role.lane(lane), nextTheme));
      lines.setSeriesStroke(lane, Charts.stroke(2, Role.lane(lane).isDashed()));
      Label name =
          Controls.label(
              (lane == 0 ? "━ " : "╍ ")
                  + Names.title(next.scenario(), lane)
                  + ": "
                  + Decimals.count(curve.total())
                  + " in all",
              "strong",
              "small");
      name.setStyle(Skins.textIn(Role.lane(lane), nextTheme));
      key.getChildren().add(name);
    }
    plot.setDataset(curves);
    plot.setDomainAxis(
        Charts.axis(
            "distance evaluations",
            DoubleStream.concat(
                    DoubleStream.of(0, 4), next.traces().stream().mapToDouble(Trace::total))
                .summaryStatistics()));
    plot.setRangeAxis(Charts.axis("", radii));
    cursor.setPaint(Charts.colour(Role.MUTED, nextTheme));
    cursor.setStroke(Charts.stroke(1, true));
    Charts.restyle(chart, nextTheme);
  }
}
