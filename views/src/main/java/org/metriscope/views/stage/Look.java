package org.metriscope.views.stage;

import java.util.List;
import org.metriscope.views.geometry.Camera;

/**
 * The user's choices about a picture of the plane.
 *
 * @param depth the levels of boundaries to draw, or AUTOMATIC
 * @param labelled whether to label every object that there is room for
 * @param axes the objects wanted as the axes of pivot space; the structure's own pivots fill in
 */
public record Look(Camera camera, int depth, boolean labelled, List<Integer> axes) {
  /** As many levels as stay clear, and whatever the search has met. */
  public static final int AUTOMATIC = -1;
}
