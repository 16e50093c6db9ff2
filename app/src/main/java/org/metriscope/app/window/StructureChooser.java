package org.metriscope.app.window;

import java.util.function.UnaryOperator;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Structure;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.structure.Catalogue;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.Form;

/** Chooses the structure. Its form is made from the parameters that the structure declares. */
final class StructureChooser extends HBox {
  private final Workbench workbench;

  StructureChooser(Explorer explorer) {
    workbench = explorer.workbench;
    ComboBox<Structure> box =
        Controls.named(
            Controls.chooser(Catalogue.all(), Structure::name), "structure", "The structure");
    box.setOnAction(event -> change(lane -> Lane.of(box.getValue().id(), lane.order())));
    getChildren()
        .add(
            Gear.joined(
                box, Gear.of("structure-options", "The structure's parameters", this::fill)));
    explorer.onScenario(scenario -> Controls.showValue(box, scenario.lanes().get(0).structure()));
  }

  private void change(UnaryOperator<Lane> change) {
    workbench.change(
        scenario -> scenario.withLanes(scenario.lanes().stream().map(change).toList()));
  }

  private void fill(Form form) {
    Lane lane = workbench.scenario().lanes().get(0);
    form.addNote(lane.structure().idea());
    for (Parameter<?> parameter : lane.structure().parameters()) {
      form.addParameter(
          parameter,
          lane.settings().text(parameter),
          value -> change(changed -> changed.with(parameter.name(), value)));
    }
    form.addText(
        "seed",
        "For the random choices in building.",
        String.valueOf(workbench.scenario().seed()),
        text -> workbench.change(scenario -> scenario.withSeed(Typed.SEED.parse(text))));
    form.addNote(lane.structure().citation(), "muted", "small");
  }
}
