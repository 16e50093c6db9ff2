package org.metriscope.app.window;

import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.views.stage.Exhibit;

/**
 * The scenario being edited, and its exhibit. A change that fails or is cancelled leaves the last
 * good state.
 */
final class Workbench {
  /** Where playback goes once a change shows. */
  enum Landing {
    /** To the end if it was there, else to the start. */
    SAME_END,
    START,
    /** From the start, playing. */
    PLAY,
    END,
    STAY,
    /** On from the present step, which the new trace shares. */
    PLAY_ON
  }

  /** A change that has taken effect. */
  record Arrival(History history, Exhibit exhibit, Landing landing) {}

  private final Notices notices;
  private final Background background = new Background();
  private final ObjectProperty<Arrival> arrival;

  /** Runs ahead of the arrival while work is under way. */
  private History wanted;

  /** The history before the drag that is under way. */
  private @Nullable History beforeDrag;

  Workbench(Scenario first, Notices notices) {
    this.notices = notices;
    this.wanted = History.startingAt(first);
    this.arrival =
        new SimpleObjectProperty<>(new Arrival(wanted, Exhibit.of(first, null), Landing.SAME_END));
  }

  ObservableValue<Arrival> arrival() {
    return arrival;
  }

  Background background() {
    return background;
  }

  Exhibit exhibit() {
    return arrival.get().exhibit();
  }

  /** The scenario with every change so far, even one that does not show yet. */
  Scenario scenario() {
    return wanted.present();
  }

  void change(UnaryOperator<Scenario> change) {
    change(change, Landing.SAME_END);
  }

  void change(UnaryOperator<Scenario> change, Landing landing) {
    request(wanted.then(change.apply(scenario())), landing);
  }

  /**
   * One move of a drag. Each applies to the scenario before the drag, so the whole drag is one step
   * to undo.
   */
  void drag(UnaryOperator<Scenario> change) {
    if (beforeDrag == null) {
      beforeDrag = wanted;
    }
    request(beforeDrag.then(change.apply(beforeDrag.present())), Landing.END);
  }

  void endDrag() {
    beforeDrag = null;
  }

  /** Puts another scenario in place, and then runs an action, unless that fails. */
  void replace(Scenario scenario, Runnable then) {
    start(wanted.then(scenario), Landing.START, then);
  }

  void undo() {
    request(wanted.undone(), Landing.SAME_END);
  }

  void redo() {
    request(wanted.redone(), Landing.SAME_END);
  }

  private void request(History next, Landing landing) {
    if (!next.equals(wanted)) {
      start(next, landing, () -> {});
    }
  }

  private void start(History next, Landing landing, Runnable then) {
    wanted = next;
    background.run(
        "Preparing the data",
        () -> Exhibit.of(next.present(), exhibit()),
        exhibit -> {
          notices.clearProblem();
          arrival.set(new Arrival(next, exhibit, landing));
          then.run();
        },
        cause -> {
          notices.failed(cause);
          if (background.isIdle()) {
            Arrival good = arrival.get();
            wanted = good.history();
            // A fresh arrival makes every control show the good state again.
            arrival.set(new Arrival(wanted, good.exhibit(), Landing.STAY));
          }
        });
  }
}
