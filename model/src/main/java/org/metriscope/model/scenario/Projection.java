package org.metriscope.model.scenario;

import org.metriscope.model.Choice;

/** How data that does not lie in a plane is laid out. Searches never use the layout. */
public enum Projection implements Choice {
  /** Whichever of the others suits the data and its size. */
  AUTO,
  PCA,
  MDS,
  FASTMAP
}
