package org.metriscope.views.stage;

import java.util.Map;

/**
 * How the user has moved a tree or table that is larger than its panel.
 *
 * @param across from 0 to 1; NaN to follow the current step
 * @param down likewise
 * @param toggled by element id, the nodes unfolded (true) or folded (false) by hand
 * @param squeezes whether a tree is squeezed to fit, for paper, which cannot scroll
 */
public record Scroll(double across, double down, Map<Integer, Boolean> toggled, boolean squeezes) {
  public static final Scroll FOLLOWING = new Scroll(Double.NaN, Double.NaN, Map.of());
  public static final Scroll ON_PAPER = new Scroll(Double.NaN, Double.NaN, Map.of(), true);

  public Scroll(double across, double down, Map<Integer, Boolean> toggled) {
    this(across, down, toggled, false);
  }

  /** How far content is shifted along one axis, so that the wanted place is in view. */
  static double offset(double share, double content, double room, double wanted) {
    double hidden = Math.max(0, content - room);
    // Following moves by half pages, since a picture that slides at every step is hard to read.
    double shift =
        Double.isNaN(share) ? Math.rint(wanted / (room / 2) - 1) * room / 2 : share * hidden;
    return Math.max(0, Math.min(hidden, shift));
  }
}
