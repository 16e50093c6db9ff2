package org.metriscope.views.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metriscope.views.figure.Colour;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;

/** A surface of pixels. */
final class ImageSurface implements Surface {
  /** Past this many, a dot is drawn once and copied, which is far faster. */
  private static final int MOST_EXACT_STAMPS = 24;

  /** A copied dot can lie at this many places across a pixel, and as many down. */
  private static final int PHASES = 4;

  /** A fade makes a new one in every frame. */
  private static final int MOST_HATCHINGS = 32;

  private final BufferedImage image;
  private final Graphics2D graphics;
  private final Map<List<Object>, BufferedImage> hatchings = new HashMap<>();

  /** Pixels for each unit, within the present inset. */
  private double scale;

  ImageSurface(BufferedImage image, double scale) {
    this.image = image;
    this.graphics = image.createGraphics();
    this.scale = scale;
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.scale(scale, scale);
  }

  static BufferedImage blank(int width, int height) {
    return new BufferedImage(
        Math.max(1, width), Math.max(1, height), BufferedImage.TYPE_INT_ARGB_PRE);
  }

  @Override
  public void fill(Outline outline, Colour colour) {
    use(colour);
    graphics.fill(path(outline));
  }

  /** One texture holds both, which saves a pass over the pixels. */
  @Override
  public void hatch(Outline outline, Colour wash, Colour colour) {
    BufferedImage tile = hatching(wash, colour);
    double side = tile.getWidth() / scale;
    graphics.setPaint(new TexturePaint(tile, new Rectangle2D.Double(0, 0, side, side)));
    graphics.fill(path(outline));
  }

  /** The tile that a hatch repeats. */
  BufferedImage hatching(Colour wash, Colour lines) {
    if (hatchings.size() > MOST_HATCHINGS) {
      hatchings.clear();
    }
    return hatchings.computeIfAbsent(List.of(wash, lines, scale), unused -> tile(wash, lines));
  }

  private BufferedImage tile(Colour wash, Colour lines) {
    int pixels = Math.max(2, (int) Math.round(HATCH_GAP * scale));
    double side = pixels / scale;
    BufferedImage tile = blank(pixels, pixels);
    ImageSurface onTile = new ImageSurface(tile, scale);
    onTile.fill(Outline.box(-1, -1, side + 2, side + 2), wash);
    for (int line = 0; line < 3; line++) {
      onTile.stroke(
          Outline.line(line * side + side, -side, -side, line * side + side),
          lines,
          HATCH_WIDTH,
          0);
    }
    return tile;
  }

  @Override
  public void stroke(Outline outline, Colour colour, double width, double dash) {
    use(colour);
    float[] dashes = dash == 0 ? null : new float[] {(float) dash, (float) (GAP_SHARE * dash)};
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    graphics.draw(path(outline));
  }

  @Override
  public void disc(double radius, Colour colour) {
    use(colour);
    graphics.fill(new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
  }

  @Override
  public void circle(double radius, Colour colour, double width) {
    use(colour);
    graphics.setStroke(new BasicStroke((float) width));
    graphics.draw(new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
  }

  @Override
  public void text(Mark.Text text, Colour colour) {
    use(colour);
    // Outlines keep the exact spacing that glyphs snapped to pixels would lose.
    graphics.fill(
        text.type()
            .font()
            .createGlyphVector(graphics.getFontRenderContext(), text.type().drawable(text.text()))
            .getOutline((float) text.left(), (float) text.y()));
  }

  @Override
  public void inset(
      double x, double y, double width, double height, double magnification, Runnable content) {
    double outer = scale;
    AffineTransform transform = graphics.getTransform();
    Shape clip = graphics.getClip();
    graphics.translate(x, y);
    graphics.clip(new Rectangle2D.Double(0, 0, width, height));
    graphics.scale(magnification, magnification);
    scale *= magnification;
    content.run();
    scale = outer;
    graphics.setTransform(transform);
    graphics.setClip(clip);
  }

  @Override
  public void stamp(List<double[]> centres, double reach, Consumer<Surface> picture) {
    AffineTransform transform = graphics.getTransform();
    if (centres.size() <= MOST_EXACT_STAMPS) {
      for (double[] centre : centres) {
        graphics.translate(centre[0], centre[1]);
        picture.accept(this);
        graphics.setTransform(transform);
      }
      return;
    }
    Rectangle room = new Rectangle(image.getWidth(), image.getHeight());
    Shape clip = graphics.getClip();
    Rectangle within =
        clip == null ? room : room.intersection(transform.createTransformedShape(clip).getBounds());
    if (centres.size() >= Crowd.FEWEST && !within.isEmpty()) {
      BufferedImage centred = drawn(picture, reach, 0.5, 0.5);
      if (Crowd.fits(centred)) {
        stampCrowd(centres, new Crowd(centred, image, within), transform);
        return;
      }
    }
    stampSprites(centres, reach, picture, within);
  }

  private void stampCrowd(List<double[]> centres, Crowd crowd, AffineTransform transform) {
    for (int i = 0; i < centres.size(); i++) {
      double[] centre = centres.get(i);
      crowd.add(
          (int) (centre[0] * scale + transform.getTranslateX()),
          (int) (centre[1] * scale + transform.getTranslateY()));
    }
    crowd.draw();
  }

  private void stampSprites(
      List<double[]> centres, double reach, Consumer<Surface> picture, Rectangle within) {
    AffineTransform transform = graphics.getTransform();
    @Nullable Sprite[] sprites = new Sprite[PHASES * PHASES];
    for (int i = 0; i < centres.size(); i++) {
      double[] centre = centres.get(i);
      int x = (int) (PHASES * (centre[0] * scale + transform.getTranslateX()));
      int y = (int) (PHASES * (centre[1] * scale + transform.getTranslateY()));
      int phase = Math.floorMod(y, PHASES) * PHASES + Math.floorMod(x, PHASES);
      Sprite sprite = sprites[phase];
      if (sprite == null) {
        sprite =
            new Sprite(
                drawn(
                    picture,
                    reach,
                    (Math.floorMod(x, PHASES) + 0.5) / PHASES,
                    (Math.floorMod(y, PHASES) + 0.5) / PHASES),
                image,
                within);
        sprites[phase] = sprite;
      }
      sprite.put(Math.floorDiv(x, PHASES), Math.floorDiv(y, PHASES));
    }
  }

  /** A picture, centred on a place within the middle pixel of a small image. */
  private BufferedImage drawn(Consumer<Surface> picture, double reach, double x, double y) {
    int half = (int) Math.ceil(reach * scale);
    BufferedImage small = blank(2 * half + 1, 2 * half + 1);
    ImageSurface on = new ImageSurface(small, scale);
    on.graphics.translate((half + x) / scale, (half + y) / scale);
    picture.accept(on);
    return small;
  }

  private void use(Colour colour) {
    graphics.setColor(new Color(argb(colour), true));
  }

  static int argb(Colour colour) {
    return colour.rgb() | (int) Math.round(colour.opacity() * 255) << 24;
  }

  private static Path2D path(Outline outline) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (double[] run : outline.runs()) {
      path.moveTo(run[0], run[1]);
      for (int i = 2; i < run.length; i += 2) {
        path.lineTo(run[i], run[i + 1]);
      }
      if (outline.closed()) {
        path.closePath();
      }
    }
    return path;
  }
}
