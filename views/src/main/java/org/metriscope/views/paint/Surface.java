package org.metriscope.views.paint;

import java.util.List;
import java.util.function.Consumer;
import org.metriscope.views.figure.Colour;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;

/** The few operations that a screen or a file format must offer to show any figure. */
public interface Surface {
  /** Hatching runs up to the right, with this horizontal distance between its lines. */
  double HATCH_GAP = 8;

  double HATCH_WIDTH = 0.7;

  /** The gaps of a dashed line, as a share of its dashes. */
  double GAP_SHARE = 0.6;

  void fill(Outline outline, Colour colour);

  /** Fills with a wash, and draws lines of a colour across it. */
  void hatch(Outline outline, Colour wash, Colour colour);

  /** Strokes with round joins. A dash of 0 gives a solid line. */
  void stroke(Outline outline, Colour colour, double width, double dash);

  /** A disc around the origin. */
  void disc(double radius, Colour colour);

  void circle(double radius, Colour colour, double width);

  void text(Mark.Text text, Colour colour);

  /** Draws with the origin at the box's corner, magnified, and clipped to the box. */
  void inset(double x, double y, double width, double height, double scale, Runnable content);

  /** Draws one small picture, given around the origin, at many places. */
  void stamp(List<double[]> centres, double reach, Consumer<Surface> picture);
}
