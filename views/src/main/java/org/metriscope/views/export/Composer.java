package org.metriscope.views.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Type;
import org.metriscope.views.stage.Legend;
import org.metriscope.views.stage.Showing;

/** Lays a plan out on its page: one panel or a sheet of them, with the legend below. */
public final class Composer {
  private static final double MARGIN = 3;
  private static final double LETTER_ROOM = 17;

  /** A sheet takes as many columns as leave each stage this wide. */
  private static final double PANEL_WIDTH = 190;

  private final Plan plan;
  private final double width;
  private final int columns;
  private final int rows;
  private final Figure legend;
  private final Panel panel;

  public Composer(Plan plan) {
    this.plan = plan;
    width = plan.page().width() / plan.page().unit() - 2 * MARGIN;
    int panels = isSheet() ? plan.ticks().size() : 1;
    columns =
        (int)
            Math.max(
                1,
                Math.min(
                    panels, (width + Panel.GAP) / (PANEL_WIDTH * plan.lanes().size() + Panel.GAP)));
    rows = (panels + columns - 1) / columns;
    boolean hasLegend = plan.extras().contains(Extra.LEGEND) && !plan.subject().isChart();
    legend =
        Legend.rows(
            !hasLegend
                ? List.of()
                : Stream.of(plan.ticks().get(0), plan.ticks().get(plan.ticks().size() - 1))
                    .flatMap(tick -> Legend.of(Showing.of(plan.exhibit(), tick)).stream())
                    .distinct()
                    .toList(),
            width);
    double room =
        plan.page().height() > 0
            ? plan.page().height() / plan.page().unit() - 2 * MARGIN - legend.height()
            : Double.NaN;
    panel =
        new Panel(
            plan,
            (width + Panel.GAP) / columns - Panel.GAP,
            (room + Panel.GAP) / rows - Panel.GAP - letterRoom());
  }

  private boolean isSheet() {
    return plan.arrangement() == Arrangement.SHEET;
  }

  private double letterRoom() {
    return isSheet() ? LETTER_ROOM : 0;
  }

  /** How many figures the plan makes. */
  public int count() {
    return isSheet() ? 1 : plan.ticks().size();
  }

  /** One of them, with its step's animation at {@code progress}, from 0 to 1. */
  public Figure figure(int number, double progress) {
    List<Integer> ticks = isSheet() ? plan.ticks() : List.of(plan.ticks().get(number));
    double rowHeight = letterRoom() + panel.height() + Panel.GAP;
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < ticks.size(); i++) {
      double x = MARGIN + (i % columns) * (width + Panel.GAP) / columns;
      double y = MARGIN + Math.floorDiv(i, columns) * rowHeight;
      if (isSheet()) {
        marks.add(
            new Mark.Text(
                x,
                y + Page.TYPE_UNITS,
                "(" + (char) ('a' + i) + ")",
                Role.INK,
                Type.bold(Page.TYPE_UNITS)));
      }
      marks.add(panel.at(ticks.get(i), progress, x, y + letterRoom()));
    }
    double bottom = MARGIN + rows * rowHeight - Panel.GAP;
    marks.add(new Mark.Inset(MARGIN, bottom, width, legend.height(), legend.marks()));
    return new Figure(width + 2 * MARGIN, bottom + legend.height() + MARGIN, marks);
  }
}
