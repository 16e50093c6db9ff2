package org.metriscope.views.stage;

import org.metriscope.views.geometry.Camera;

/**
 * The user's choices about a picture of the plane.
 *
 * @param depth the levels of boundaries to draw, or AUTOMATIC
 * @param labelled whether to label every object that there is room for
 */
public record Look(Camera camera, int depth, boolean labelled) {
  /** As many levels as stay clear, and whatever the search has met. */
  public static final int AUTOMATIC = -1;
}
