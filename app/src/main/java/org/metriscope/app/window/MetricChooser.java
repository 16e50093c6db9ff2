package org.metriscope.app.window;

import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.metriscope.model.Decimals;
import org.metriscope.model.data.Domain;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.space.Minkowski;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.Field;

/** Chooses the metric, and p for an Lp metric. */
final class MetricChooser extends HBox {
  private static final String LP = "lp:";

  private final ComboBox<Domain.MetricOption> box =
      Controls.named(
          Controls.chooser(Vectors.METRICS, Domain.MetricOption::name), "metric", "The metric");

  MetricChooser(Explorer explorer) {
    super(4);
    Field p =
        Controls.named(
            new Field(
                2,
                text -> {
                  Minkowski metric = new Minkowski(Typed.number("p", text));
                  explorer.workbench.change(
                      scenario -> scenario.withMetric(LP + Decimals.exact(metric.p())));
                },
                explorer.notices::problem),
            "p",
            "p, at least 1");
    box.setOnAction(
        event ->
            explorer.workbench.change(
                scenario -> scenario.withMetric(box.getValue().id().replace(":P", ":3"))));
    getChildren().addAll(box, p);
    explorer.onScenario(
        scenario -> {
          boolean isLp = scenario.metric().startsWith(LP);
          Controls.showValue(
              box,
              box.getItems().stream()
                  .filter(
                      option ->
                          isLp ? option.id().startsWith(LP) : option.id().equals(scenario.metric()))
                  .findFirst()
                  .orElseThrow());
          Controls.show(p, isLp);
          p.showValue(isLp ? scenario.metric().substring(LP.length()) : "");
        });
  }
}
