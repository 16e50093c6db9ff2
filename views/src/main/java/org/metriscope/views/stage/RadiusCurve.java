package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.List;
import org.metriscope.model.trace.Trace;

/** How a search's radius changed as it spent distances: the corners of a staircase. */
public record RadiusCurve(List<Corner> corners, long total) {
  /** From this many distances on, the radius was this. */
  public record Corner(long spent, double radius) {}

  public static RadiusCurve of(Trace trace) {
    List<Corner> corners = new ArrayList<>();
    for (int position = 0; position <= trace.length(); position++) {
      double radius = trace.radius(position);
      if (Double.isFinite(radius)
          && (corners.isEmpty()
              || position == trace.length()
              || radius != corners.get(corners.size() - 1).radius())) {
        corners.add(new Corner(trace.spent(position), radius));
      }
    }
    return new RadiusCurve(corners, trace.total());
  }
}
