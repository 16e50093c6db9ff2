package org.metriscope.app.window;

import javafx.geometry.Pos;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.metriscope.views.panel.Controls;

/** The buttons that choose what a click on the picture does, and that fit the view. */
final class Tools extends HBox {
  Tools(Explorer explorer) {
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
    getChildren()
        .addAll(
            tools,
            Controls.styled(
                Controls.iconButton(
                    Feather.CROSSHAIR, "fit-answer", "Zoom to the answer (Z)", explorer::fitAnswer),
                "tool"),
            Controls.styled(
                Controls.iconButton(Feather.MAXIMIZE, "fit", "Fit the view (0)", explorer::fit),
                "tool"));
  }

  private static ToggleButton toggle(Feather icon, String id, String name) {
    ToggleButton button =
        Controls.styled(Controls.named(new ToggleButton("", new FontIcon(icon)), id, name), "tool");
    button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
    return button;
  }
}
