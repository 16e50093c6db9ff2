package org.metriscope.model.scenario;

import org.metriscope.model.Choice;

/** Which objects a picture names. */
public enum Labelling implements Choice {
  NONE,
  /** The query, and those that the current step speaks of. */
  STEP,
  /** All that there is room for. */
  ALL
}
