package org.metriscope.views.panel;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.control.TextField;
import org.metriscope.model.InputException;

/**
 * A text field whose value applies on Enter or on leaving it. A value that is refused stays, with
 * the reason.
 */
public final class Field extends TextField {
  private final Consumer<String> apply;
  private final Consumer<String> complain;
  private String shown = "";

  /**
   * {@code apply} refuses by throwing an InputException. {@code complain} gets the reason, or ""
   * when all is well.
   */
  public Field(int columns, Consumer<String> apply, Consumer<String> complain) {
    this.apply = apply;
    this.complain = complain;
    setPrefColumnCount(columns);
    setOnAction(event -> commit());
    focusedProperty()
        .addListener(
            (value, before, focused) -> {
              if (!focused) {
                commit();
              }
            });
  }

  /**
   * Shows the value that holds, unless it is the one shown already: the user may be typing over it.
   */
  public void showValue(String value) {
    if (!value.equals(shown) || !isFocused()) {
      shown = value;
      setText(value);
      pseudoClassStateChanged(Styles.STATE_DANGER, false);
    }
  }

  private void commit() {
    String problem = "";
    try {
      if (!getText().equals(shown)) {
        apply.accept(getText());
      }
      shown = getText();
    } catch (InputException refused) {
      problem = String.valueOf(refused.getMessage());
    }
    pseudoClassStateChanged(Styles.STATE_DANGER, !problem.isEmpty());
    complain.accept(problem);
  }
}
