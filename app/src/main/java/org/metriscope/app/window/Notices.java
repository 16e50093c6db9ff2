package org.metriscope.app.window;

import java.util.concurrent.CancellationException;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.metriscope.model.InputException;

/** The one message that the window shows: a problem, or something worth knowing. */
final class Notices {
  /** A message; an empty one shows nothing. */
  record Notice(String text, boolean isProblem) {}

  private final ObjectProperty<Notice> current = new SimpleObjectProperty<>(new Notice("", false));

  ObservableValue<Notice> current() {
    return current;
  }

  void problem(String text) {
    current.set(new Notice(text, true));
  }

  void inform(String text) {
    current.set(new Notice(text, false));
  }

  void clear() {
    inform("");
  }

  void clearProblem() {
    if (current.get().isProblem()) {
      clear();
    }
  }

  /** Says in a plain sentence why some work failed. A fault of ours is also logged in full. */
  void failed(Throwable cause) {
    if (cause instanceof InputException) {
      problem(String.valueOf(cause.getMessage()));
    } else if (cause instanceof OutOfMemoryError) {
      problem(
          "There is not enough memory for that. Use fewer objects, or give Java more with -Xmx.");
    } else if (!(cause instanceof CancellationException)) {
      System.getLogger("metriscope").log(System.Logger.Level.ERROR, "Unexpected fault", cause);
      problem("That failed through a fault in Metriscope (" + cause + "). Your work is unchanged.");
    }
  }
}
