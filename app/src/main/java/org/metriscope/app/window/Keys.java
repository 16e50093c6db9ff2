package org.metriscope.app.window;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;

/**
 * Lets Space and the arrows work the transport even after a control was clicked. A text field keeps
 * its keys, and so does a control that was reached with Tab.
 */
final class Keys {
  private static final Set<KeyCode> TRANSPORT =
      EnumSet.of(
          KeyCode.SPACE,
          KeyCode.LEFT,
          KeyCode.RIGHT,
          KeyCode.UP,
          KeyCode.DOWN,
          KeyCode.HOME,
          KeyCode.END);

  private Keys() {}

  static void route(Scene scene, Runnable leaveField) {
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          Node owner = scene.getFocusOwner();
          boolean isTaken =
              owner instanceof TextInputControl
                  || (owner != null && owner.isFocusVisible())
                  || Window.getWindows().stream().anyMatch(PopupWindow.class::isInstance);
          if (owner instanceof TextInputControl && event.getCode() == KeyCode.ESCAPE) {
            leaveField.run();
          }
          if (!isTaken && TRANSPORT.contains(event.getCode())) {
            List.copyOf(scene.getAccelerators().entrySet()).stream()
                .filter(entry -> entry.getKey().match(event))
                .forEach(entry -> entry.getValue().run());
            event.consume();
          }
        });
  }
}
