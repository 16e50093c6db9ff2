package org.metriscope.model.scenario;

import org.metriscope.model.Choice;

/** What the timeline steps through. */
public enum Phase implements Choice {
  BUILD,
  /** The last edit. */
  UPDATE,
  SEARCH
}
