package org.metriscope.views.export;

import org.metriscope.model.Choice;
import org.metriscope.model.scenario.Pictures;

/** What a figure shows. */
public enum Subject implements Choice {
  PLANE("The plane"),
  PIVOT_SPACE("Pivot space"),
  STRUCTURE("The tree or table"),
  STAGE("The whole stage"),
  DISK("The disk pages"),
  CHART("The radius chart"),
  HISTOGRAM("The distance histogram"),
  TRACE("The trace, as a table");

  private final String title;

  Subject(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /** The picture that a saved view shows first. */
  public static Subject showing(Pictures pictures) {
    return pictures == Pictures.PIVOT_SPACE ? PIVOT_SPACE : PLANE;
  }

  public boolean isChart() {
    return this == CHART || this == HISTOGRAM;
  }
}
