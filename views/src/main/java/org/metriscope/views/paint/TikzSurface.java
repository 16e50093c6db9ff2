package org.metriscope.views.paint;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.views.figure.Colour;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Theme;

/**
 * Writes a TikZ picture that pdflatex compiles with no library. The same figure gives the same
 * bytes.
 */
public final class TikzSurface implements Surface {
  /** Beyond this, TeX runs out of its fixed memory. */
  private static final int MOST_DOTS = 12_000;

  private final StringBuilder tex = new StringBuilder();
  private final Set<String> colours = new TreeSet<>();

  /** The size of one unit in big points, which are the points of PDF. */
  private double unit;

  private int dots;

  private TikzSurface(double unit) {
    this.unit = unit;
  }

  /** A whole document if {@code standalone}, and else a picture to input. */
  public static String write(Figure figure, Theme theme, double points, boolean standalone) {
    TikzSurface surface = new TikzSurface(points);
    new Painter(surface, theme).paintPage(figure);
    String picture =
        "\\begin{tikzpicture}["
            + surface.axes()
            + ",even odd rule,line join=round,inner sep=0pt]\n"
            + surface.colours.stream()
                .map(hex -> "\\definecolor{ms" + hex + "}{HTML}{" + hex + "}\n")
                .collect(joining())
            + "\\useasboundingbox (0,0) rectangle "
            + point(figure.width(), figure.height())
            + ";\n"
            + surface.tex
            + "\\end{tikzpicture}%\n";
    return !standalone
        ? "% Needs \\usepackage{tikz}.\n" + picture
        : Tex.document(
            "\\usepackage{tikz}\n\\usepackage[papersize={"
                + surface.length(figure.width())
                + ","
                + surface.length(figure.height())
                + "},margin=0pt]{geometry}\n",
            "\\hoffset=-1in\\voffset=-1in\\shipout\\hbox{%\n" + picture + "}\n");
  }

  private String axes() {
    return "x=" + Vector.precise(unit) + "bp,y=-" + Vector.precise(unit) + "bp";
  }

  private String length(double units) {
    return Vector.number(units * unit) + "bp";
  }

  private static String point(double x, double y) {
    return "(" + Vector.number(x) + "," + Vector.number(y) + ")";
  }

  private String style(Colour colour) {
    colours.add(colour.hex());
    return "ms"
        + colour.hex()
        + (colour.opacity() < 1 ? ",opacity=" + Decimals.significant(colour.opacity(), 3) : "");
  }

  /** Lines are kept short, since TeX reads only so much of one. */
  private void path(String command, Outline outline) {
    tex.append(command);
    for (double[] run : outline.runs()) {
      for (int i = 0; i < run.length; i += 2) {
        tex.append(i % 16 == 0 ? "\n" : "")
            .append(i == 0 ? "" : "--")
            .append(point(run[i], run[i + 1]));
      }
      tex.append(outline.closed() ? "--cycle" : "");
    }
    tex.append(";\n");
  }

  @Override
  public void fill(Outline outline, Colour colour) {
    path("\\fill[" + style(colour) + "]", outline);
  }

  @Override
  public void hatch(Outline outline, Colour wash, Colour colour) {
    fill(outline, wash);
    tex.append("\\begin{scope}");
    path("\\clip", outline);
    stroke(Vector.hatchLines(outline), colour, HATCH_WIDTH, 0);
    tex.append("\\end{scope}\n");
  }

  @Override
  public void stroke(Outline outline, Colour colour, double width, double dash) {
    path(
        "\\draw["
            + style(colour)
            + ",line width="
            + length(width)
            + (dash > 0
                ? ",dash pattern=on " + length(dash) + " off " + length(GAP_SHARE * dash)
                : "")
            + "]",
        outline);
  }

  @Override
  public void disc(double radius, Colour colour) {
    tex.append("\\fill[")
        .append(style(colour))
        .append("] circle[radius=")
        .append(length(radius))
        .append("];");
  }

  @Override
  public void circle(double radius, Colour colour, double width) {
    tex.append("\\draw[")
        .append(style(colour))
        .append(",line width=")
        .append(length(width))
        .append("] circle[radius=")
        .append(length(radius))
        .append("];");
  }

  @Override
  public void text(Mark.Text text, Colour colour) {
    String size = length(text.type().size());
    String anchor =
        switch (text.align()) {
          case LEFT -> "base west";
          case CENTRE -> "base";
          case RIGHT -> "base east";
        };
    tex.append("\\node[")
        .append(style(colour))
        .append(",anchor=")
        .append(anchor)
        .append(",font=\\sffamily")
        .append(text.type().bold() ? "\\bfseries" : "")
        .append("\\fontsize{")
        .append(size)
        .append("}{")
        .append(size)
        .append("}\\selectfont] at ")
        .append(point(text.x(), text.y()))
        .append(" {")
        .append(Tex.escaped(text.text(), code -> "{?}"))
        .append("};\n");
  }

  @Override
  public void inset(
      double x, double y, double width, double height, double scale, Runnable content) {
    double outer = unit;
    tex.append("\\begin{scope}[shift={")
        .append(point(x, y))
        .append("}]\\clip (0,0) rectangle ")
        .append(point(width, height))
        .append(";\n");
    unit *= scale;
    tex.append("\\tikzset{").append(axes()).append("}\n");
    content.run();
    unit = outer;
    tex.append("\\end{scope}\n");
  }

  @Override
  public void stamp(List<double[]> centres, double reach, Consumer<Surface> picture) {
    dots += centres.size();
    if (dots > MOST_DOTS) {
      throw new InputException(
          "This figure has more than the "
              + Decimals.count(MOST_DOTS)
              + " dots that TeX can hold. Export it as PDF, and include that.");
    }
    tex.append("\\def\\msdot(#1){\\begin{scope}[shift={(#1)}]");
    picture.accept(this);
    tex.append("\\end{scope}}\n");
    centres.forEach(
        centre -> tex.append("\\msdot").append(point(centre[0], centre[1])).append('\n'));
  }
}
