package org.metriscope.app.window;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.metriscope.model.data.DataKind;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.MetricOption;
import org.metriscope.model.data.Vectors;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.Field;

/** Chooses among the data's metrics, and fills in p or the weights. */
final class MetricChooser extends HBox {
  private final ComboBox<MetricOption> box =
      Controls.named(Controls.chooser(List.of(), MetricOption::name), "metric", "The metric");

  MetricChooser(Explorer explorer) {
    super(4);
    Field rest =
        Controls.named(
            new Field(
                2,
                text ->
                    explorer.workbench.change(
                        scenario -> scenario.withMetric(box.getValue().prefix() + text.strip())),
                explorer.notices::problem),
            "p",
            "p, at least 1; for a weighted metric, then a colon and the weights");
    box.setPrefWidth(122);
    box.setOnAction(
        event ->
            explorer.workbench.change(
                scenario ->
                    scenario.withMetric(
                        filledIn(box.getValue(), explorer.workbench.exhibit().run().data()))));
    getChildren().addAll(box, rest);
    explorer.onScenario(
        scenario -> {
          DataKind kind = explorer.workbench.exhibit().run().data().domain().kind();
          MetricOption option = kind.option(scenario.metric()).orElseThrow();
          Controls.showValue(box, kind.metrics(), option);
          Controls.show(rest, option.id().contains(":"));
          rest.showValue(scenario.metric().substring(option.prefix().length()));
          rest.setPrefColumnCount(option.id().contains(",") ? 5 : 2);
        });
  }

  /** Values to start from that show what the metric does. */
  private static String filledIn(MetricOption option, Dataset<?> data) {
    int dimension = data.domain() instanceof Vectors vectors ? vectors.dimension() : 1;
    return option.id().contains(",")
        ? option.prefix() + "2:4" + ",1".repeat(dimension - 1)
        : option.id().replace(":P", ":3");
  }
}
