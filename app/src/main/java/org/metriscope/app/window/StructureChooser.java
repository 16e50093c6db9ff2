package org.metriscope.app.window;

import java.util.List;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Settings;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.search.Order;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.Form;
import org.metriscope.views.words.Names;

/**
 * Chooses a stage's structure. Its form is made from the parameters that the structure declares.
 */
final class StructureChooser extends HBox {
  private final Workbench workbench;
  private final int place;

  /** The chooser for place 1 picks the structure to compare with, or none. */
  StructureChooser(Explorer explorer, int place) {
    this.workbench = explorer.workbench;
    this.place = place;
    String id = place == 0 ? "structure" : "rival";
    Button box =
        Controls.named(
            Controls.styled(new Button("", new FontIcon(Feather.CHEVRON_DOWN)), "structure-name"),
            id,
            place == 0 ? "The structure" : "A structure to run beside it");
    box.setPrefWidth(place == 0 ? 128 : 112);
    box.setOnAction(
        event ->
            StructurePicker.open(
                box,
                place == 1,
                explorer.view.theme.get(),
                chosen -> {
                  if (place == 0) {
                    change(lane -> new Lane(chosen.orElseThrow(), Settings.DEFAULTS, lane.order()));
                  } else {
                    explorer.compareWith(chosen);
                  }
                }));
    Button gear = Gear.of(id + "-options", "The structure's parameters", this::fill);
    getChildren().add(Gear.joined(box, gear));
    explorer.onScenario(
        scenario -> {
          boolean isChosen =
              place == 0 || (scenario.lanes().size() == 2 && !scenario.isInBothOrders());
          box.setText(isChosen ? scenario.lanes().get(place).structure().name() : "Nothing");
          gear.setDisable(!isChosen);
        });
  }

  private void change(UnaryOperator<Lane> change) {
    workbench.change(
        scenario ->
            place == 0
                ? scenario.withFirstLane(change)
                : scenario.withLane(place, change.apply(scenario.lanes().get(place))));
  }

  private void fill(Form form) {
    Lane lane = workbench.scenario().lanes().get(place);
    form.addNote(lane.structure().idea());
    for (Parameter<?> parameter : lane.structure().parameters()) {
      form.addParameter(
          parameter,
          lane.settings().text(parameter),
          value -> change(changed -> changed.with(parameter.name(), value)));
    }
    if (place == 0) {
      form.addText(
          "seed",
          "For the random choices in building.",
          String.valueOf(workbench.scenario().seed()),
          text -> workbench.change(scenario -> scenario.withSeed(Typed.SEED.parse(text))));
    } else {
      form.addChoice(
          "order",
          "This stage's own order of search.",
          List.of(Order.values()),
          Names::of,
          lane.order(),
          order -> change(changed -> changed.withOrder(order)));
    }
    form.addNote(lane.structure().citation(), "muted", "small");
  }
}
