package org.metriscope.app.window;

import java.util.Locale;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.metriscope.model.scenario.Pictures;
import org.metriscope.views.panel.Controls;

/** The buttons that choose the pictures and what a click on them does, and that fit the view. */
final class Tools extends HBox {
  Tools(Explorer explorer, Runnable export) {
    super(8);
    setAlignment(Pos.CENTER_RIGHT);
    getStyleClass().add("choices");
    Segments<ViewOptions.Tool> tools = new Segments<>();
    tools.add(
        ViewOptions.Tool.SELECT,
        toggle(Feather.MOUSE_POINTER, "tool-select", "Select and move (V)"),
        explorer.view.tool::set);
    tools.add(
        ViewOptions.Tool.ADD,
        toggle(Feather.PLUS, "tool-add", "Add points (A)"),
        explorer.view.tool::set);
    tools.add(
        ViewOptions.Tool.DELETE,
        toggle(Feather.TRASH_2, "tool-delete", "Delete points (D)"),
        explorer.view.tool::set);
    explorer.view.tool.subscribe(tool -> tools.show(tool));
    Segments<Pictures> pictures = new Segments<>();
    for (Pictures choice : Pictures.values()) {
      pictures.add(
          choice,
          Controls.styled(
              Controls.named(
                  new ToggleButton(nameOf(choice)),
                  "pictures-" + choice.id(),
                  "Show " + nameOf(choice).toLowerCase(Locale.ROOT)),
              "tool",
              "small"),
          explorer.view.pictures::set);
    }
    explorer.view.pictures.subscribe(shown -> pictures.show(shown));
    getChildren()
        .addAll(
            pictures,
            tools,
            Controls.styled(
                Controls.iconButton(
                    Feather.CROSSHAIR, "fit-answer", "Zoom to the answer (Z)", explorer::fitAnswer),
                "tool"),
            Controls.styled(
                Controls.iconButton(Feather.MAXIMIZE, "fit", "Fit the view (0)", explorer::fit),
                "tool"));
    Button exportButton =
        Controls.styled(
            Controls.named(
                new Button("Export figure"),
                "export",
                "Export a figure, an animation or the trace"),
            "tool");
    exportButton.setOnAction(event -> export.run());
    getChildren().add(exportButton);
  }

  static String nameOf(Pictures pictures) {
    return switch (pictures) {
      case PLANE -> "Plane";
      case PIVOT_SPACE -> "Pivot space";
      case BOTH -> "Both";
    };
  }

  private static ToggleButton toggle(Feather icon, String id, String name) {
    ToggleButton button =
        Controls.styled(Controls.named(new ToggleButton("", new FontIcon(icon)), id, name), "tool");
    button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    return button;
  }
}
