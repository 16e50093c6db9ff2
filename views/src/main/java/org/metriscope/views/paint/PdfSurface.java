package org.metriscope.views.paint;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.metriscope.views.figure.Colour;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.figure.Type;

/** Writes PDF pages as vectors, with real text in the embedded typeface. */
public final class PdfSurface implements Surface {
  /** Four curves with their handles this share of the radius long make a circle. */
  private static final double HANDLE = 0.5523;

  private interface Drawing {
    void draw() throws IOException;
  }

  private final PDPageContentStream page;
  private final List<PDFont> fonts;
  private final Map<Double, PDExtendedGraphicsState> opacities;

  private PdfSurface(
      PDPageContentStream page,
      List<PDFont> fonts,
      Map<Double, PDExtendedGraphicsState> opacities) {
    this.page = page;
    this.fonts = fonts;
    this.opacities = opacities;
  }

  /** One page for each figure. {@code points} is the size of one of their units. */
  public static void write(Iterator<Figure> figures, Theme theme, double points, OutputStream out)
      throws IOException {
    try (PDDocument document = new PDDocument();
        InputStream regular = Type.file(false);
        InputStream bold = Type.file(true)) {
      List<PDFont> fonts = List.of(font(document, regular), font(document, bold));
      Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();
      while (figures.hasNext()) {
        Figure figure = figures.next();
        PDPage sheet =
            new PDPage(
                new PDRectangle(
                    (float) (figure.width() * points), (float) (figure.height() * points)));
        document.addPage(sheet);
        try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
          page.transform(
              new Matrix(
                  (float) points, 0, 0, (float) -points, 0, sheet.getMediaBox().getHeight()));
          page.setLineJoinStyle(1);
          new Painter(new PdfSurface(page, fonts, opacities), theme).paintPage(figure);
        }
      }
      document.save(out);
    }
  }

  /** With no ligatures, so that text keeps its width and can be searched. */
  private static PDFont font(PDDocument document, InputStream file) throws IOException {
    TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
    font.setEnableGsub(false);
    document.registerTrueTypeFontForClosing(font);
    return PDType0Font.load(document, font, true);
  }

  /** Draws in a graphics state of its own. */
  private void scoped(Drawing drawing) {
    try {
      page.saveGraphicsState();
      drawing.draw();
      page.restoreGraphicsState();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void painted(Colour colour, Drawing drawing) {
    scoped(
        () -> {
          page.setStrokingColor(new Color(colour.rgb()));
          page.setNonStrokingColor(new Color(colour.rgb()));
          if (colour.opacity() < 1) {
            page.setGraphicsStateParameters(
                opacities.computeIfAbsent(colour.opacity(), PdfSurface::translucent));
          }
          drawing.draw();
        });
  }

  private static PDExtendedGraphicsState translucent(double opacity) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setStrokingAlphaConstant((float) opacity);
    state.setNonStrokingAlphaConstant((float) opacity);
    return state;
  }

  private void trace(Outline outline) throws IOException {
    for (double[] run : outline.runs()) {
      page.moveTo((float) run[0], (float) run[1]);
      for (int i = 2; i < run.length; i += 2) {
        page.lineTo((float) run[i], (float) run[i + 1]);
      }
      if (outline.closed()) {
        page.closePath();
      }
    }
  }

  private void traceCircle(double radius) throws IOException {
    float r = (float) radius;
    float h = (float) (radius * HANDLE);
    page.moveTo(r, 0);
    page.curveTo(r, h, h, r, 0, r);
    page.curveTo(-h, r, -r, h, -r, 0);
    page.curveTo(-r, -h, -h, -r, 0, -r);
    page.curveTo(h, -r, r, -h, r, 0);
  }

  @Override
  public void fill(Outline outline, Colour colour) {
    painted(
        colour,
        () -> {
          trace(outline);
          page.fillEvenOdd();
        });
  }

  @Override
  public void hatch(Outline outline, Colour wash, Colour colour) {
    fill(outline, wash);
    scoped(
        () -> {
          trace(outline);
          page.clipEvenOdd();
          stroke(Vector.hatchLines(outline), colour, HATCH_WIDTH, 0);
        });
  }

  @Override
  public void stroke(Outline outline, Colour colour, double width, double dash) {
    painted(
        colour,
        () -> {
          page.setLineWidth((float) width);
          if (dash > 0) {
            page.setLineDashPattern(new float[] {(float) dash, (float) (GAP_SHARE * dash)}, 0);
          }
          trace(outline);
          page.stroke();
        });
  }

  @Override
  public void disc(double radius, Colour colour) {
    painted(
        colour,
        () -> {
          traceCircle(radius);
          page.fill();
        });
  }

  @Override
  public void circle(double radius, Colour colour, double width) {
    painted(
        colour,
        () -> {
          page.setLineWidth((float) width);
          traceCircle(radius);
          page.closeAndStroke();
        });
  }

  @Override
  public void text(Mark.Text text, Colour colour) {
    painted(
        colour,
        () -> {
          page.beginText();
          page.setFont(fonts.get(text.type().bold() ? 1 : 0), (float) text.type().size());
          page.setTextMatrix(new Matrix(1, 0, 0, -1, (float) text.left(), (float) text.y()));
          page.showText(text.type().drawable(text.text()));
          page.endText();
        });
  }

  @Override
  public void inset(
      double x, double y, double width, double height, double scale, Runnable content) {
    scoped(
        () -> {
          page.addRect((float) x, (float) y, (float) width, (float) height);
          page.clip();
          page.transform(new Matrix((float) scale, 0, 0, (float) scale, (float) x, (float) y));
          content.run();
        });
  }

  @Override
  public void stamp(List<double[]> centres, double reach, Consumer<Surface> picture) {
    for (double[] centre : centres) {
      scoped(
          () -> {
            page.transform(Matrix.getTranslateInstance((float) centre[0], (float) centre[1]));
            picture.accept(this);
          });
    }
  }
}
