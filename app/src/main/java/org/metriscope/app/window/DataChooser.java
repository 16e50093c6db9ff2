package org.metriscope.app.window;

import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import org.metriscope.model.Decimals;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Generated;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.Form;

/** Chooses the data: a generator with its size and seed, or a file. */
final class DataChooser extends HBox {
  private static final Parameter<Integer> SIZE =
      new Parameter.Whole("Points", 0, Dataset.MOST_OBJECTS, 63, "");

  private final Explorer explorer;
  private final MenuButton menu = Controls.named(new MenuButton(), "data", "The data");

  /** The last generator, whose size and seed carry over to the next. */
  private Generated generated = (Generated) Starts.first().data();

  DataChooser(Explorer explorer, FileActions files) {
    this.explorer = explorer;
    for (Generated.Shape shape : Generated.Shape.values()) {
      menu.getItems()
          .add(
              Menus.item(
                  shape.title(),
                  "",
                  () ->
                      explorer.useData(
                          new Generated(shape, generated.size(), 2, generated.seed()))));
    }
    menu.getItems()
        .addAll(
            new SeparatorMenuItem(),
            Menus.item("Examples…", "", files::showGallery),
            Menus.item("Open a file…", "", files::open));
    menu.setMnemonicParsing(false);
    menu.setPrefWidth(170);
    getChildren().add(Gear.joined(menu, Gear.of("data-options", "Size and seed", this::fill)));
    explorer.onScenario(
        scenario -> {
          menu.setText(
              scenario.data().name()
                  + ", "
                  + Decimals.count(explorer.workbench.exhibit().run().data().size()));
          if (scenario.data() instanceof Generated shown) {
            generated = shown;
          }
        });
  }

  private void fill(Form form) {
    if (explorer.workbench.scenario().data() instanceof Generated) {
      form.addText(
          "Points",
          "How many to generate.",
          String.valueOf(generated.size()),
          text ->
              explorer.useData(
                  new Generated(
                      generated.shape(),
                      SIZE.parse(text),
                      generated.dimension(),
                      generated.seed())));
      form.addText(
          "Seed",
          "The same seed gives the same points.",
          String.valueOf(generated.seed()),
          text ->
              explorer.useData(
                  new Generated(
                      generated.shape(),
                      generated.size(),
                      generated.dimension(),
                      Typed.SEED.parse(text))));
    }
    form.addText(
        "Add object",
        "Type its value, such as 0.3,0.4, and press Enter.",
        "",
        text -> {
          explorer.workbench.exhibit().run().data().domain().parse(text);
          explorer.addObject(text);
        });
  }
}
