package org.metriscope.views.paint;

import java.util.List;
import org.metriscope.views.figure.Colour;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Theme;

/** Draws marks on a surface in a theme's colours. Every output goes through here, so all agree. */
public record Painter(Surface surface, Theme theme) {
  public void paint(List<Mark> marks) {
    marks.forEach(this::paint);
  }

  /** A whole figure, on its theme's paper. */
  void paintPage(Figure figure) {
    paint(new Mark.Area(Outline.box(0, 0, figure.width(), figure.height()), Role.PAPER));
    paint(figure.marks());
  }

  private void paint(Mark mark) {
    if (mark.isEmpty()) {
      return;
    }
    if (mark instanceof Mark.Area area) {
      Colour wash = theme.wash(area.role()).faded(area.opacity());
      if (area.role().isHatched()) {
        surface.hatch(area.outline(), wash, theme.ink(Role.PRUNED).faded(0.55 * area.opacity()));
      } else {
        surface.fill(area.outline(), wash);
      }
    } else if (mark instanceof Mark.Line line) {
      surface.stroke(
          line.outline(),
          theme.ink(line.role()),
          line.width(),
          line.role().isDashed() ? 3 + line.width() * 1.5 : 0);
    } else if (mark instanceof Mark.Dots dots) {
      surface.stamp(
          dots.centres(),
          dots.radius() * 2 + 2,
          on -> glyph(on, glyphOf(dots), theme.ink(dots.hue()), dots.radius()));
    } else if (mark instanceof Mark.Text text) {
      surface.text(text, theme.ink(text.role()));
    } else if (mark instanceof Mark.Inset inset) {
      surface.inset(
          inset.x(),
          inset.y(),
          inset.width(),
          inset.height(),
          inset.scale(),
          () -> paint(inset.marks()));
    }
  }

  /** In a crowd of the smallest dots, rings only blot out their neighbours. */
  private static Role.Glyph glyphOf(Mark.Dots dots) {
    boolean isCrowd = dots.radius() <= 1 && dots.centres().size() >= Crowd.FEWEST;
    return isCrowd && dots.role().glyph() == Role.Glyph.RINGED
        ? Role.Glyph.FILLED
        : dots.role().glyph();
  }

  private void glyph(Surface on, Role.Glyph glyph, Colour ink, double radius) {
    Colour paper = theme.ink(Role.PAPER);
    double line = Math.max(0.6, Math.min(1.3, radius / 3));
    switch (glyph) {
      case HOLLOW -> {
        on.disc(radius * 0.85, paper);
        on.circle(radius * 0.85, ink, line);
      }
      case FILLED -> {
        on.disc(radius * 1.3, paper.faded(radius < 2 ? 0 : 1));
        on.disc(radius * 1.08, ink);
      }
      case RINGED -> {
        on.disc(radius * 1.9, paper);
        on.circle(radius * 1.9, ink, line);
        on.disc(radius * 1.25, ink);
      }
      case CROSS -> {
        double arm = radius * 0.72;
        on.stroke(
            new Outline(
                List.of(new double[] {-arm, -arm, arm, arm}, new double[] {-arm, arm, arm, -arm}),
                false),
            ink,
            line,
            0);
      }
      case STAR -> outlined(on, spikes(5, radius * 1.25, radius * 0.5), ink, paper);
      case DIAMOND -> outlined(on, spikes(2, radius * 1.45, radius * 1.45), ink, paper);
      case SPECK -> on.disc(Math.max(0.6, radius * 0.35), ink);
      case TARGET -> {
        on.disc(radius, paper.faded(0.8));
        on.circle(radius, ink, 1.1);
        on.stroke(
            new Outline(
                List.of(new double[] {-radius, 0, radius, 0}, new double[] {0, -radius, 0, radius}),
                false),
            ink,
            1.1,
            0);
      }
      case HALO -> on.circle(radius, ink, 2);
    }
  }

  private static void outlined(Surface on, Outline shape, Colour ink, Colour paper) {
    on.stroke(shape, paper, 2, 0);
    on.fill(shape, ink);
  }

  private static Outline spikes(int count, double outer, double inner) {
    double[] xy = new double[4 * count];
    for (int i = 0; i < 2 * count; i++) {
      double reach = i % 2 == 0 ? outer : inner;
      xy[2 * i] = reach * StrictMath.sin(Math.PI * i / count);
      xy[2 * i + 1] = -reach * StrictMath.cos(Math.PI * i / count);
    }
    return Outline.polygon(xy);
  }
}
