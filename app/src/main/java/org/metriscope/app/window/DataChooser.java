package org.metriscope.app.window;

import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import org.metriscope.model.Decimals;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Generated;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.scenario.Projection;
import org.metriscope.views.geometry.Projected;
import org.metriscope.views.images.ImageFolder;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.Form;

/** Chooses the data: a generator with its size and seed, or a file. */
final class DataChooser extends HBox {
  private static final Parameter<Integer> SIZE =
      new Parameter.Whole("Points", 0, Dataset.MOST_OBJECTS, 63, "");

  private static final Parameter<Integer> DIMENSION =
      new Parameter.Whole("Dimension", 1, Vectors.MOST_DIMENSIONS, 2, "");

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
                          new Generated(
                              shape, generated.size(), generated.dimension(), generated.seed()))));
    }
    menu.getItems()
        .addAll(
            new SeparatorMenuItem(),
            Menus.item("Examples…", "", files::showGallery),
            Menus.item("Open a file…", "", files::open));
    menu.setMnemonicParsing(false);
    menu.setPrefWidth(150);
    getChildren()
        .add(Gear.joined(menu, Gear.of("data-options", "Size, seed and layout", this::fill)));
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
          "Dimension",
          "Above 2, the picture is a projection.",
          String.valueOf(generated.dimension()),
          text ->
              explorer.useData(
                  new Generated(
                      generated.shape(),
                      generated.size(),
                      DIMENSION.parse(text),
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
    if (explorer.workbench.exhibit().layout() instanceof Projected) {
      form.addChoice(
          "Layout",
          "How the objects are placed in the picture. Searches use the true distances.",
          List.of(Projection.values()),
          Projection::id,
          explorer.workbench.scenario().projection(),
          method -> explorer.workbench.change(scenario -> scenario.withProjection(method)));
    }
    form.addText(
        "Add object",
        "Type its value, such as 0.3,0.4, a word or an image file, and press Enter.",
        "",
        text ->
            explorer.addObject(
                ImageFolder.checkedValue(text, explorer.workbench.exhibit().run().data())));
  }
}
