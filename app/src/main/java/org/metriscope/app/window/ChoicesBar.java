package org.metriscope.app.window;

import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.search.Order;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.words.Names;

/** The one row of choices. A change shows at once. */
final class ChoicesBar extends FlowPane {
  static final double GAP = 8;

  private static final String BOTH = "both";

  ChoicesBar(Explorer explorer, FileActions files) {
    super(GAP, 4);
    getStyleClass().add("choices");
    setPadding(new Insets(0, 16, 8, 16));
    getChildren()
        .addAll(
            captioned("Data", new DataChooser(explorer, files)),
            captioned("Metric", new MetricChooser(explorer)),
            captioned("Structure", new StructureChooser(explorer, 0)),
            captioned("Compare with", new StructureChooser(explorer, 1)),
            new QueryChooser(explorer),
            captioned("Order", orders(explorer)));
  }

  static VBox captioned(String caption, Node control) {
    return new VBox(2, Controls.label(caption, "caption-above"), control);
  }

  private static Node orders(Explorer explorer) {
    Segments<String> orders = new Segments<>();
    for (Order order : Order.values()) {
      orders.add(
          order.id(),
          Controls.named(
              new ToggleButton(order == Order.PAPER ? "Paper" : Names.of(order)),
              order.id(),
              order == Order.PAPER
                  ? "Search as the structure's own paper does"
                  : "Search " + order.id()),
          id -> explorer.workbench.change(scenario -> scenario.inOrder(order)));
    }
    orders.add(
        BOTH,
        Controls.named(new ToggleButton("Both"), BOTH, "Best-first and depth-first, side by side"),
        id -> explorer.workbench.change(Scenario::inBothOrders));
    explorer.onScenario(
        scenario ->
            orders.show(scenario.isInBothOrders() ? BOTH : scenario.lanes().get(0).order().id()));
    return orders;
  }
}
