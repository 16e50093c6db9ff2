package org.metriscope.views.panel;

import java.awt.geom.Ellipse2D;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.interaction.ChartMouseEventFX;
import org.jfree.chart.fx.interaction.ChartMouseListenerFX;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.metriscope.model.Decimals;
import org.metriscope.model.experiment.Cell;
import org.metriscope.model.experiment.Experiment;
import org.metriscope.model.experiment.Measure;
import org.metriscope.model.experiment.Results;
import org.metriscope.views.figure.Chart;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.results.ResultChart;

/**
 * A chart of results in JFreeChart, with error bars and tooltips. A click on a result reports it.
 */
public final class ResultChartPane extends VBox {
  private static final double TIP_GAP = 16;

  private final Tooltip tip = new Tooltip();
  private final XYErrorRenderer curves = new XYErrorRenderer();
  private final XYPlot plot = new XYPlot(null, null, null, curves);
  private final JFreeChart chart = new JFreeChart(null, null, plot, false);
  private final FlowPane key = new FlowPane(14, 2);
  private BiFunction<Integer, Integer, Optional<Cell>> cellAt = (series, item) -> Optional.empty();

  public ResultChartPane(Consumer<Cell> onClick) {
    super(6);
    ChartCanvas canvas = new ChartCanvas(chart);
    canvas.setId("results-chart");
    // Zooming and panning would be undone by each result that arrives.
    canvas.removeMouseHandler(canvas.getMouseHandler("pan"));
    canvas.setOnScroll(null);
    // The library's tooltip can come to lie under the pointer, and then takes the click.
    canvas.setTooltipEnabled(false);
    canvas.setOnMouseExited(event -> tip.hide());
    canvas.addChartMouseListener(
        new ChartMouseListenerFX() {
          @Override
          public void chartMouseClicked(ChartMouseEventFX event) {
            tip.hide();
            cellUnder(event).ifPresent(onClick);
          }

          @Override
          public void chartMouseMoved(ChartMouseEventFX event) {
            canvas.setCursor(cellUnder(event).isPresent() ? Cursor.HAND : Cursor.DEFAULT);
            showTip(event);
          }
        });
    Pane holder = new Pane(canvas);
    holder.setMinSize(0, 0);
    holder.setPrefSize(0, 0);
    canvas.widthProperty().bind(holder.widthProperty());
    canvas.heightProperty().bind(holder.heightProperty());
    setVgrow(holder, Priority.ALWAYS);
    getChildren().addAll(key, holder);
    curves.setDrawXError(false);
    curves.setCapLength(4);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
  }

  private void showTip(ChartMouseEventFX event) {
    if (event.getEntity() instanceof XYItemEntity item) {
      tip.setText(item.getToolTipText());
      tip.show(
          this,
          event.getTrigger().getScreenX() + TIP_GAP,
          event.getTrigger().getScreenY() + TIP_GAP);
    } else {
      tip.hide();
    }
  }

  private Optional<Cell> cellUnder(ChartMouseEventFX event) {
    return event.getEntity() instanceof XYItemEntity item
        ? cellAt.apply(item.getSeriesIndex(), item.getItem())
        : Optional.empty();
  }

  public void show(Results results, Measure measure, Theme theme) {
    Chart shown = ResultChart.of(results, measure);
    Experiment experiment = results.experiment();
    cellAt =
        (series, item) ->
            experiment.withReference().stream()
                .skip(series)
                .limit(1)
                .flatMap(
                    entrant ->
                        experiment.sweep().values().stream()
                            .filter(
                                value ->
                                    ResultChart.x(experiment.sweep(), value)
                                        == shown.series().get(series).points().get(item).x())
                            .map(value -> new Cell(entrant.name(), value)))
                .findFirst();
    chart.setNotify(false);
    key.getChildren().clear();
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    shown
        .series()
        .forEach(
            series ->
                data.addSeries(styled(series, data.getSeriesCount(), shown.y().low(), theme)));
    curves.setDefaultToolTipGenerator(
        (dataset, series, item) -> {
          Chart.Point point = shown.series().get(series).points().get(item);
          return cellAt
                  .apply(series, item)
                  .map(cell -> cell.structure() + " at " + cell.value())
                  .orElse("published")
              + ": "
              + Decimals.significant(point.y(), 5)
              + " ± "
              + Decimals.significant(point.spread(), 2);
        });
    plot.setDataset(data);
    plot.setDomainAxis(ChartPane.axis(shown.x(), shown.x().name(), theme));
    plot.setRangeAxis(ChartPane.axis(shown.y(), shown.y().name(), theme));
    plot.setRangeGridlinePaint(ChartPane.colour(Role.FRAME, theme));
    plot.setBackgroundPaint(ChartPane.colour(Role.PAPER, theme));
    chart.setBackgroundPaint(ChartPane.colour(Role.PAPER, theme));
    setAccessibleText("Chart of " + shown.y().name() + " against " + shown.x().name());
    chart.setNotify(true);
  }

  private YIntervalSeries styled(Chart.Series series, int place, double floor, Theme theme) {
    YIntervalSeries points = new YIntervalSeries(place, false, true);
    series
        .points()
        .forEach(
            point ->
                points.add(
                    point.x(),
                    point.y(),
                    Math.max(floor, point.y() - point.spread()),
                    point.y() + point.spread()));
    boolean isCurve = series.width() > 0;
    curves.setSeriesPaint(place, ChartPane.colour(series.role(), theme));
    curves.setSeriesStroke(place, ChartPane.stroke(Math.max(1, series.width()), false));
    curves.setSeriesLinesVisible(place, isCurve);
    curves.setSeriesShapesFilled(place, isCurve);
    curves.setSeriesShape(
        place, isCurve ? new Ellipse2D.Double(-4, -4, 8, 8) : ShapeUtils.createDiamond(7));
    if (!series.name().isEmpty()) {
      Label name = Controls.label((isCurve ? "━ " : "◇ ") + series.name(), "strong", "small");
      name.setStyle(Skins.textIn(series.role(), theme));
      key.getChildren().add(name);
    }
    return points;
  }
}
