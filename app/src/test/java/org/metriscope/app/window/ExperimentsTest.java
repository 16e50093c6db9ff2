package org.metriscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import org.jfree.chart.entity.EntityCollection;
import org.jfree.chart.entity.XYItemEntity;
import org.jfree.chart.fx.ChartCanvas;
import org.junit.jupiter.api.Test;
import org.metriscope.model.experiment.ExperimentFile;
import org.metriscope.views.results.ResultRow;

class ExperimentsTest extends WindowFixture {
  private TableView<ResultRow> table() {
    return lookup("#results").queryTableView();
  }

  @Test
  void aRunFillsTheTableAndAResultOpensInExplore() {
    click("#mode-experiments");
    enter("#field-objects", "300");
    click("#remove-0");
    click("#quick");
    click("#run");
    waitUntil(() -> table().getItems().size() == 3 * 4);
    settle();
    ResultRow first = table().getItems().get(0);
    clickOn(
        lookup(".table-row-cell")
            .match(row -> first.equals(((TableRow<?>) row).getItem()))
            .<Node>query());
    waitUntil(() -> explorer.workbench.exhibit().run().data().size() == 300);
    settle();
    assertThat(exhibit().scenario().lanes().get(0).structure().id()).isEqualTo("mvp");
    assertThat(exhibit().scenario().query().range()).isEqualTo(0.2);
    assertThat(lookup("#results").tryQuery()).isEmpty();
  }

  @Test
  void aResultInTheChartHasATooltipAndOpensInExplore() {
    click("#mode-experiments");
    enter("#field-objects", "300");
    click("#quick");
    click("#run");
    waitUntil(() -> table().getItems().size() == 4 * 4);
    settle();
    Point2D dot = onUi(this::firstDotOnScreen);
    moveTo(dot);
    settle();
    assertThat(listWindows())
        .anyMatch(shown -> shown instanceof Tooltip tip && tip.getText().startsWith("vp at 0.2: "));
    clickOn(dot);
    waitUntil(() -> explorer.workbench.exhibit().run().data().size() == 300);
    assertThat(exhibit().scenario().lanes().get(0).structure().id()).isEqualTo("vp");
    assertThat(listWindows()).noneMatch(Tooltip.class::isInstance);
  }

  private Point2D firstDotOnScreen() {
    ChartCanvas canvas = lookup("#results-chart").query();
    EntityCollection entities = canvas.getRenderingInfo().getEntityCollection();
    Rectangle2D area =
        IntStream.range(0, entities.getEntityCount())
            .mapToObj(entities::getEntity)
            .filter(entity -> entity instanceof XYItemEntity item && item.getSeriesIndex() == 0)
            .findFirst()
            .orElseThrow()
            .getArea()
            .getBounds2D();
    return canvas.localToScreen(area.getCenterX(), area.getCenterY());
  }

  @Test
  void aRunCanBeCancelledAndAChangedExperimentSavesWithoutThePapersFigures() {
    click("#mode-experiments");
    enter("#field-queries", "100000");
    clickOn("#run");
    click("#cancel-run");
    assertThat(lookup("#run").queryButton().isDisabled()).isFalse();
    picked = folder.resolve("mine.json");
    click("#save-experiment");
    assertThat(ExperimentFile.read(picked).workload().count()).isEqualTo(100_000);
    assertThat(ExperimentFile.read(picked).published()).isEmpty();
  }
}
