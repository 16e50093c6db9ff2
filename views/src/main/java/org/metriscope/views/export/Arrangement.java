package org.metriscope.views.export;

import org.metriscope.model.Choice;

/** How several steps are put out. A GIF is always one animation. */
public enum Arrangement implements Choice {
  /** The pages of one PDF; numbered files in the other formats. */
  PAGES,
  /** Numbered files. */
  FILES,
  /** Small panels (a), (b), (c) in one figure. */
  SHEET
}
