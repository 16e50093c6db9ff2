package org.metriscope.app.window;

import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.metriscope.views.panel.Controls;

/** The Help menu's two pages. */
final class Help {
  private static final String HANDS =
      """
      Drag the star, or a range's rim|The finished search follows the pointer
      Double-click empty space|Put the query there
      Click a point|Why it was or was not measured
      Drag a point|Move it; the structure follows
      Point at a region, node or row|It lights up in every view
      Double-click a node of the tree|Fold or unfold it
      Wheel; drag the background; 0|Zoom; pan; fit
      Space; ← and →; Home and End|Play or pause; step; jump
      P; B|Next prune; next better answer
      C; U; S|Step through the construction; the last edit; the search
      Q; F5|Predict the next step; lecture on the full screen
      A; D; V|Add points; delete points; select again
      """;

  private Help() {}

  static void showHands(Window owner) {
    GridPane grid = new GridPane(20, 7);
    HANDS
        .lines()
        .map(line -> line.split("\\|", 2))
        .forEach(
            cells ->
                grid.addRow(
                    grid.getRowCount(),
                    Controls.label(cells[0], "strong"),
                    Controls.label(cells[1])));
    show(owner, "Mouse and keys", grid);
  }

  static void showAbout(Window owner) {
    show(
        owner,
        "About Metriscope",
        new VBox(
            8,
            Controls.label("Metriscope", "stage-title"),
            Controls.label("Similarity search in metric spaces, step by step."),
            Controls.label("Free software under the MIT licence.", "muted")));
  }

  private static void show(Window owner, String title, Node content) {
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(owner);
    dialog.setTitle(title);
    dialog.getDialogPane().setContent(content);
    dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    dialog.show();
  }
}
