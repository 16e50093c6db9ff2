package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.List;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;

/** The marks of regions and of objects, divided into what lies under a step's accents and over. */
record Layers(List<Mark> under, List<Mark> over) {
  private static final int MOST_DOTS_ON_TOP = 10_000;
  private static final double VEIL = 0.45;

  /** A crowd would bury the search, so then the objects not measured go beneath it, and paler. */
  static Layers of(List<Mark> regions, PointMarks points, Outline page) {
    List<Mark> dots = points.marks();
    if (points.count() <= MOST_DOTS_ON_TOP) {
      return new Layers(regions, dots);
    }
    List<Mark> under = new ArrayList<>(dots.stream().filter(Layers::isUnmeasured).toList());
    under.add(new Mark.Area(page, Role.PAPER, VEIL));
    under.addAll(regions);
    return new Layers(under, dots.stream().filter(mark -> !isUnmeasured(mark)).toList());
  }

  private static boolean isUnmeasured(Mark mark) {
    return mark instanceof Mark.Dots dots
        && (dots.role() == Role.UNMEASURED || dots.role() == Role.RULED_OUT);
  }
}
