package org.metriscope.views.export;

import java.util.List;
import java.util.Set;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.views.stage.Exhibit;
import org.metriscope.views.stage.Look;

/**
 * All that decides an export.
 *
 * @param lanes the stages to show, side by side
 * @param ticks the steps to show, in order
 * @param standalone whether TeX is a whole document, rather than a piece to input
 */
public record Plan(
    Exhibit exhibit,
    Look look,
    Subject subject,
    List<Integer> lanes,
    List<Integer> ticks,
    Arrangement arrangement,
    Set<Extra> extras,
    Page page,
    boolean standalone) {
  private static final int MOST_FIGURES = 2000;
  private static final int MOST_PANELS = 26;

  public Plan {
    if (subject != Subject.TRACE && ticks.size() > MOST_FIGURES) {
      throw new InputException(
          "That is "
              + Decimals.count(ticks.size(), "step")
              + ", and at most "
              + Decimals.count(MOST_FIGURES)
              + " can be exported at once. Choose a range, or the key steps.");
    }
    if (subject != Subject.TRACE
        && arrangement == Arrangement.SHEET
        && ticks.size() > MOST_PANELS) {
      throw new InputException(
          "A sheet has at most "
              + MOST_PANELS
              + " panels, not "
              + ticks.size()
              + ". Choose fewer steps.");
    }
    if (subject == Subject.CHART && exhibit.run().traces().isEmpty()) {
      throw new InputException("The radius chart needs a search to show.");
    }
  }
}
