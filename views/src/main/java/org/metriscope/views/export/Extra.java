package org.metriscope.views.export;

import org.metriscope.model.Choice;

/** The optional parts of a figure. */
public enum Extra implements Choice {
  CAPTION,
  COUNTER,
  LEGEND
}
