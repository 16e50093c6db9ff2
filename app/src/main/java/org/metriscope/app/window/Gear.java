package org.metriscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.stage.Popup;
import org.kordamp.ikonli.feather.Feather;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.Form;

/**
 * A button that opens a form in a pop-over. The form is made afresh each time, from what holds
 * then.
 */
final class Gear {
  private Gear() {}

  static Button of(String id, String name, Consumer<Form> fill) {
    Button button = Controls.iconButton(Feather.SLIDERS, id, name, () -> {});
    button.setOnAction(event -> open(button, fill));
    return button;
  }

  static void open(Node owner, Consumer<Form> fill) {
    Form form = new Form();
    fill.accept(form);
    below(owner, form);
  }

  /**
   * A plain pop-up, since a shaped one gets an opaque box around it on desktops with no compositor.
   */
  static Popup below(Node owner, Node content) {
    Popup popup = new Popup();
    popup.getContent().add(Controls.styled(new StackPane(content), "sheet"));
    popup.setAutoHide(true);
    Bounds bounds = owner.localToScreen(owner.getLayoutBounds());
    popup.show(owner.getScene().getWindow(), bounds.getMinX(), bounds.getMaxY() + 4);
    return popup;
  }

  /** A chooser and its gear, joined as one control. */
  static HBox joined(Control chooser, Button gear) {
    chooser.setMaxHeight(Double.MAX_VALUE);
    return Controls.row(
        0, Controls.styled(chooser, Styles.LEFT_PILL), Controls.styled(gear, Styles.RIGHT_PILL));
  }
}
