package org.metriscope.model.scenario;

import org.metriscope.model.Choice;

/** Which pictures of the objects a stage shows. */
public enum Pictures implements Choice {
  PLANE,
  PIVOT_SPACE,
  BOTH
}
