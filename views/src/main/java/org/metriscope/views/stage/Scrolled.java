package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;

/**
 * A figure that shows part of something larger: how much lies hidden, and how far it is shifted.
 */
public record Scrolled(
    Figure figure,
    double hiddenWidth,
    double hiddenHeight,
    double left,
    double top,
    Set<Integer> folded) {
  /** The structure, as a table if it is one and else as a tree. */
  public static Scrolled structure(
      Moment moment, Scroll scroll, List<Focus> foci, double width, double height) {
    if (moment.matrix().isPresent()) {
      return new Scrolled(MatrixFigure.draw(moment, foci, width, height), 0, 0, 0, 0, Set.of());
    }
    return moment.isTable()
        ? TableFigure.draw(moment, scroll, foci, width, height)
        : TreeFigure.draw(moment, scroll, foci, width, height);
  }

  /** Thin bars along the edges that tell which part is in view. */
  static List<Mark> bars(
      double width,
      double height,
      double hiddenWidth,
      double hiddenHeight,
      double left,
      double top) {
    List<Mark> bars = new ArrayList<>();
    if (hiddenWidth > 0) {
      double share = width / (width + hiddenWidth);
      bars.add(
          new Mark.Area(
              Outline.box(left * share, height - 3, Math.max(6, width * share), 3),
              Role.MUTED,
              0.45));
    }
    if (hiddenHeight > 0) {
      double share = height / (height + hiddenHeight);
      bars.add(
          new Mark.Area(
              Outline.box(width - 3, top * share, 3, Math.max(6, height * share)),
              Role.MUTED,
              0.45));
    }
    return bars;
  }
}
