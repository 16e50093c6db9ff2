package org.metriscope.app.window;

import java.util.function.Consumer;
import javafx.geometry.VPos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Dialog;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.metriscope.model.scenario.Document;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.panel.Controls;

/** The examples, each with a thumbnail. A click opens one. */
final class Gallery extends Dialog<ButtonType> {
  private static final double TILE = 200;

  Gallery(Window owner, Theme theme, Consumer<Document> open) {
    initOwner(owner);
    setTitle("Examples");
    setResizable(true);
    FlowPane tiles = new FlowPane(8, 8);
    tiles.setRowValignment(VPos.TOP);
    for (String name : Examples.names()) {
      Document example = Examples.load(name);
      VBox face =
          new VBox(
              4,
              Thumbnail.of(name, TILE, 0.75 * TILE, theme),
              Controls.label(example.title(), "strong"),
              Controls.paragraph(example.about(), "muted", "small"));
      face.setPrefSize(TILE, 0.75 * TILE + 72);
      face.setMinSize(TILE, 0.75 * TILE + 72);
      Button tile =
          Controls.named(
              new Button("", face), "example-" + name, example.title() + ". " + example.about());
      tile.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
      tile.setOnAction(
          event -> {
            close();
            open.accept(example);
          });
      tiles.getChildren().add(tile);
    }
    ScrollPane scroller = new ScrollPane(tiles);
    scroller.setFitToWidth(true);
    scroller.setPrefSize(4 * (TILE + 30) + 50, 540);
    getDialogPane().setContent(scroller);
    getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
  }
}
