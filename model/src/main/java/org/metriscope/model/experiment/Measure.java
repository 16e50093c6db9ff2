package org.metriscope.model.experiment;

import org.metriscope.model.Choice;

/** What an experiment can measure. */
public enum Measure implements Choice {
  DISTANCES("distances a query"),
  PAGES("page reads a query"),
  TIME("simulated ms a query"),
  QUEUE("most branches waiting"),
  NEIGHBOURS("neighbours a query"),
  RECALL("recall"),
  BUILD("distances an object to build"),
  UPDATE("distances an update"),
  UPDATE_PAGES("page accesses an update");

  private final String title;

  Measure(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** Whether the linear scan is a yardstick for it. */
  boolean hasReference() {
    return this == DISTANCES || this == PAGES || this == TIME;
  }
}
