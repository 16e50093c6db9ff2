package org.metriscope.views.panel;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;
import org.metriscope.views.figure.Axis;
import org.metriscope.views.figure.Chart;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.figure.Type;

/** Shows a chart with JFreeChart, in the product's look, under its key. */
public final class ChartPane extends VBox {
  private static final Type TICK_TYPE = Type.plain(11);

  /** About what the upright axis and the margins take of the width. */
  private static final double BESIDE_PLOT = 50;

  private final XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
  private final XYPlot plot = new XYPlot(null, null, null, lines);
  private final JFreeChart chart = new JFreeChart(null, null, plot, false);
  private final VBox key = new VBox(1);
  private final ChartCanvas canvas = new ChartCanvas(chart);

  /** It lies over the chart, so that a step need not draw the chart again. */
  private final Line cursor = new Line();

  private double cursorAt = Double.NaN;
  private List<Object> shown = List.of();
  private @Nullable Axis across;

  public ChartPane(double height) {
    canvas.setMouseTransparent(true);
    cursor.setManaged(false);
    cursor.getStrokeDashArray().addAll(5.0, 3.0);
    Pane holder = new Pane(canvas, cursor);
    canvas
        .widthProperty()
        .subscribe(
            (before, after) -> {
              spaceTicks();
              placeCursor();
            });
    canvas.heightProperty().subscribe((before, after) -> placeCursor());
    holder.setMinSize(0, height);
    holder.setPrefSize(0, height);
    canvas.widthProperty().bind(holder.widthProperty());
    canvas.heightProperty().bind(holder.heightProperty());
    key.setAlignment(Pos.CENTER_RIGHT);
    getChildren().addAll(key, holder);
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    chart.setPadding(RectangleInsets.ZERO_INSETS);
    lines.setDrawSeriesLineAsPath(true);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setInsets(new RectangleInsets(6, 0, 0, 10));
  }

  public void show(Chart next, Theme theme) {
    List<Object> wanted = List.of(next.x(), next.y(), next.series(), theme);
    if (!wanted.equals(shown)) {
      shown = wanted;
      draw(next, theme);
    }
    cursorAt = next.cursor();
    placeCursor();
  }

  private void placeCursor() {
    cursor.setVisible(!Double.isNaN(cursorAt) && canvas.getRenderingInfo() != null);
    if (cursor.isVisible()) {
      Rectangle2D area = canvas.getRenderingInfo().getPlotInfo().getDataArea();
      double x = plot.getDomainAxis().valueToJava2D(cursorAt, area, plot.getDomainAxisEdge());
      cursor.setStartX(x);
      cursor.setEndX(x);
      cursor.setStartY(area.getMinY());
      cursor.setEndY(area.getMaxY());
    }
  }

  private void spaceTicks() {
    if (across != null && plot.getDomainAxis() instanceof NumberAxis numbers) {
      numbers.setTickUnit(
          new NumberTickUnit(
              across.stepAlong(canvas.getWidth() - BESIDE_PLOT, TICK_TYPE), format(across)));
    }
  }

  private void draw(Chart next, Theme theme) {
    chart.setNotify(false);
    XYSeriesCollection curves = new XYSeriesCollection();
    key.getChildren()
        .remove(Math.min(next.series().size(), key.getChildren().size()), key.getChildren().size());
    for (Chart.Series line : next.series()) {
      int place = curves.getSeriesCount();
      XYSeries series = new XYSeries(place, false, true);
      line.points().forEach(point -> series.add(point.x(), point.y(), false));
      curves.addSeries(series);
      lines.setSeriesPaint(place, colour(line.role(), theme));
      lines.setSeriesStroke(place, stroke(line.width(), line.role().isDashed()));
      if (place == key.getChildren().size()) {
        key.getChildren().add(Controls.label("", "strong", "small"));
      }
      Label name = (Label) key.getChildren().get(place);
      name.setText((line.role().isDashed() ? "╍ " : "━ ") + line.name());
      name.setStyle(Skins.textIn(line.role(), theme));
    }
    plot.setDataset(curves);
    plot.setDomainAxis(axis(next.x(), next.x().name(), theme));
    across = next.x();
    spaceTicks();
    plot.setRangeAxis(axis(next.y(), "", theme));
    cursor.setStroke(javafx.scene.paint.Color.web(theme.ink(Role.MUTED).hex()));
    chart.setBackgroundPaint(colour(Role.PAPER, theme));
    plot.setBackgroundPaint(colour(Role.PAPER, theme));
    setAccessibleText("Chart of " + next.y().name() + " against " + next.x().name());
    chart.setNotify(true);
  }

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

  private static DecimalFormat format(Axis axis) {
    return new DecimalFormat(
        axis.high() < 1e-3 || axis.high() >= 1e9 ? "0.#E0" : "#,##0.######",
        DecimalFormatSymbols.getInstance(Locale.ROOT));
  }

  static ValueAxis axis(Axis wanted, String name, Theme theme) {
    DecimalFormat format = format(wanted);
    ValueAxis axis =
        !wanted.categories().isEmpty()
            ? new SymbolAxis(name, wanted.categories().toArray(String[]::new))
            : wanted.isLogarithmic() ? new LogAxis(name) : new NumberAxis(name);
    if (axis instanceof SymbolAxis symbols) {
      symbols.setGridBandsVisible(false);
    } else if (axis instanceof LogAxis log) {
      log.setSmallestValue(Double.MIN_NORMAL);
      log.setTickUnit(new NumberTickUnit(wanted.step()));
      log.setNumberFormatOverride(format);
    } else {
      ((NumberAxis) axis).setTickUnit(new NumberTickUnit(wanted.step(), format));
    }
    axis.setRange(wanted.low(), wanted.high());
    axis.setTickLabelInsets(new RectangleInsets(4, 2, 0, 6));
    // The two fonts must differ: the canvas forgets its font between frames unless it is changed.
    axis.setLabelFont(Type.plain(11.1).font());
    axis.setTickLabelFont(TICK_TYPE.font());
    axis.setLabelPaint(colour(Role.MUTED, theme));
    axis.setTickLabelPaint(colour(Role.MUTED, theme));
    axis.setAxisLinePaint(colour(Role.PRUNED, theme));
    axis.setTickMarkPaint(colour(Role.PRUNED, theme));
    return axis;
  }
}
