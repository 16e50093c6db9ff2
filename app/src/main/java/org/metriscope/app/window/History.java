package org.metriscope.app.window;

import java.util.List;
import java.util.stream.Stream;
import org.metriscope.model.scenario.Scenario;

/** The scenarios that undo and redo move through, latest first in both directions. */
record History(List<Scenario> past, Scenario present, List<Scenario> future) {
  private static final int MOST_KEPT = 200;

  static History startingAt(Scenario scenario) {
    return new History(List.of(), scenario, List.of());
  }

  History then(Scenario next) {
    return next.equals(present) ? this : new History(before(present, past), next, List.of());
  }

  History undone() {
    return past.isEmpty()
        ? this
        : new History(past.subList(1, past.size()), past.get(0), before(present, future));
  }

  History redone() {
    return future.isEmpty()
        ? this
        : new History(before(present, past), future.get(0), future.subList(1, future.size()));
  }

  private static List<Scenario> before(Scenario first, List<Scenario> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).limit(MOST_KEPT).toList();
  }
}
