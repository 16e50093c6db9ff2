package org.metriscope.app.window;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.ToggleButton;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;

/** Joined buttons, of which exactly one is down. */
final class Segments<T> extends SegmentedButton {
  private final Map<T, ToggleButton> buttons = new LinkedHashMap<>();
  private @Nullable T shown;

  ToggleButton add(T value, ToggleButton button, Consumer<T> choose) {
    button.setOnAction(
        event -> {
          // The buttons show what holds, and a choice holds only once it has been carried out.
          show(shown);
          choose.accept(value);
        });
    buttons.put(value, button);
    getButtons().add(button);
    return button;
  }

  void show(@Nullable T value) {
    shown = value;
    buttons.forEach((key, button) -> button.setSelected(key.equals(value)));
  }
}
