package org.metriscope.views.paint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.metriscope.model.Decimals;
import org.metriscope.views.figure.Colour;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.figure.Type;

/** Writes SVG, with real text. The same figure gives the same bytes. */
public final class SvgSurface implements Surface {
  private final StringBuilder svg = new StringBuilder();
  private final Map<Colour, String> hatchings = new HashMap<>();
  private int ids;

  private SvgSurface() {}

  /** {@code points} is the size of one unit of the figure, in printer's points. */
  public static String write(Figure figure, Theme theme, double points) {
    SvgSurface surface = new SvgSurface();
    new Painter(surface, theme).paintPage(figure);
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""
        + attribute("width", Vector.number(figure.width() * points) + "pt")
        + attribute("height", Vector.number(figure.height() * points) + "pt")
        + attribute(
            "viewBox",
            "0 0 " + Vector.number(figure.width()) + " " + Vector.number(figure.height()))
        + attribute("font-family", Type.FAMILY + ", Verdana, sans-serif")
        + " fill=\"none\" fill-rule=\"evenodd\" stroke-linejoin=\"round\" xml:space=\"preserve\">\n"
        + surface.svg
        + "</svg>\n";
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + value + "\"";
  }

  private static String attribute(String name, double value) {
    return attribute(name, Vector.number(value));
  }

  private static String paint(String what, Colour colour) {
    return attribute(what, "#" + colour.hex())
        + (colour.opacity() < 1
            ? attribute(what + "-opacity", Decimals.significant(colour.opacity(), 3))
            : "");
  }

  private void path(Outline outline, String style) {
    StringBuilder data = new StringBuilder();
    for (double[] run : outline.runs()) {
      for (int i = 0; i < run.length; i++) {
        data.append(i == 0 ? "M" : " ").append(Vector.number(run[i]));
      }
      data.append(outline.closed() ? "Z" : "");
    }
    svg.append("<path").append(attribute("d", data.toString())).append(style).append("/>\n");
  }

  @Override
  public void fill(Outline outline, Colour colour) {
    path(outline, paint("fill", colour));
  }

  @Override
  public void hatch(Outline outline, Colour wash, Colour colour) {
    fill(outline, wash);
    String pattern =
        hatchings.computeIfAbsent(
            colour,
            unused -> {
              String id = "h" + ids++;
              double gap = HATCH_GAP / Math.sqrt(2);
              svg.append("<defs><pattern")
                  .append(attribute("id", id))
                  .append(attribute("width", gap))
                  .append(attribute("height", gap))
                  .append(" patternUnits=\"userSpaceOnUse\" patternTransform=\"rotate(45)\">");
              fill(Outline.box(0, 0, HATCH_WIDTH, gap), colour);
              svg.append("</pattern></defs>\n");
              return id;
            });
    path(outline, attribute("fill", "url(#" + pattern + ")"));
  }

  @Override
  public void stroke(Outline outline, Colour colour, double width, double dash) {
    path(
        outline,
        paint("stroke", colour)
            + attribute("stroke-width", width)
            + (dash > 0
                ? attribute(
                    "stroke-dasharray", Vector.number(dash) + " " + Vector.number(GAP_SHARE * dash))
                : ""));
  }

  @Override
  public void disc(double radius, Colour colour) {
    svg.append("<circle").append(attribute("r", radius)).append(paint("fill", colour)).append("/>");
  }

  @Override
  public void circle(double radius, Colour colour, double width) {
    svg.append("<circle")
        .append(attribute("r", radius))
        .append(paint("stroke", colour))
        .append(attribute("stroke-width", width))
        .append("/>");
  }

  @Override
  public void text(Mark.Text text, Colour colour) {
    svg.append("<text")
        .append(attribute("x", text.x()))
        .append(attribute("y", text.y()))
        .append(attribute("font-size", text.type().size()))
        .append(paint("fill", colour))
        .append(text.type().bold() ? attribute("font-weight", "bold") : "")
        .append(
            text.align() == Mark.Align.LEFT
                ? ""
                : attribute("text-anchor", text.align() == Mark.Align.CENTRE ? "middle" : "end"))
        .append('>')
        .append(text.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
        .append("</text>\n");
  }

  @Override
  public void inset(
      double x, double y, double width, double height, double scale, Runnable content) {
    String id = "c" + ids++;
    svg.append("<clipPath")
        .append(attribute("id", id))
        .append("><rect")
        .append(attribute("width", width / scale))
        .append(attribute("height", height / scale))
        .append("/></clipPath>\n<g")
        .append(
            attribute(
                "transform",
                "translate("
                    + Vector.number(x)
                    + " "
                    + Vector.number(y)
                    + ") scale("
                    + Vector.precise(scale)
                    + ")"))
        .append(attribute("clip-path", "url(#" + id + ")"))
        .append(">\n");
    content.run();
    svg.append("</g>\n");
  }

  @Override
  public void stamp(List<double[]> centres, double reach, Consumer<Surface> picture) {
    String id = "d" + ids++;
    svg.append("<defs><g").append(attribute("id", id)).append('>');
    picture.accept(this);
    svg.append("</g></defs>\n");
    centres.forEach(
        centre ->
            svg.append("<use")
                .append(attribute("xlink:href", "#" + id))
                .append(attribute("x", centre[0]))
                .append(attribute("y", centre[1]))
                .append("/>\n"));
  }
}
