package org.metriscope.app.window;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.stage.Window;
import org.metriscope.views.panel.Controls;

/** Asks the user to choose among a few answers. */
final class Prompts {
  /** An answer and what it does. The first is the default. */
  record Answer(String text, Runnable action) {}

  private Prompts() {}

  /** Closing the dialog, or its last button, does nothing. */
  static void ask(Window owner, String question, String neither, Answer... answers) {
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.initOwner(owner);
    dialog.setTitle("Metriscope");
    dialog.getDialogPane().setContent(Controls.paragraph(question));
    dialog.getDialogPane().setPrefWidth(460);
    Map<ButtonType, Runnable> actions = new LinkedHashMap<>();
    Arrays.stream(answers)
        .forEach(
            answer ->
                actions.put(
                    new ButtonType(
                        answer.text(),
                        actions.isEmpty() ? ButtonBar.ButtonData.YES : ButtonBar.ButtonData.NO),
                    answer.action()));
    actions.put(new ButtonType(neither, ButtonBar.ButtonData.CANCEL_CLOSE), () -> {});
    dialog.getDialogPane().getButtonTypes().addAll(actions.keySet());
    dialog.setOnHidden(
        event -> Platform.runLater(actions.getOrDefault(dialog.getResult(), () -> {})));
    dialog.show();
  }
}
