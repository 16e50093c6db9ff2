package org.metriscope.views.paint;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metriscope.views.figure.Colour;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;

/**
 * A surface of pixels for frame after frame. Most large shapes come back in the next frame, and
 * finding the pixels of one costs far more than colouring them, so they are found once and kept.
 */
final class RememberingSurface implements Surface {
  private static final int MOST_SHAPES = 600;

  /** Shapes less than this many pixels wide and high together are quicker drawn than looked up. */
  private static final int LEAST_EXTENT = 24;

  private static final double FILLED = -1;
  private static final Colour OPAQUE = Colour.of(0);

  /** An outline by its numbers, and the width and dash of its line, if it is not filled. */
  private record Shape(List<DoubleBuffer> runs, boolean closed, double width, double dash) {}

  private final BufferedImage image;
  private final double scale;
  private final ImageSurface plain;

  /** Least recently drawn first. A shape drawn only once, as in panning, has no coverage yet. */
  private final Map<Shape, Optional<Coverage>> seen = new LinkedHashMap<>(16, 0.75f, true);

  /** The hatching used last, and its rows repeated across the image. */
  private @Nullable BufferedImage tile;

  private int[][] pattern = {};

  /** Clear, but while a shape is drawn on it. Made when first needed: one frame seldom needs it. */
  private @Nullable BufferedImage scratch;

  private int insets;

  RememberingSurface(BufferedImage image, double scale) {
    this.image = image;
    this.scale = scale;
    this.plain = new ImageSurface(image, scale);
  }

  @Override
  public void fill(Outline outline, Colour colour) {
    coverage(outline, FILLED, 0)
        .ifPresentOrElse(
            known -> known.paint(image, solid(colour)), () -> plain.fill(outline, colour));
  }

  @Override
  public void hatch(Outline outline, Colour wash, Colour colour) {
    coverage(outline, FILLED, 0)
        .ifPresentOrElse(
            known -> known.paint(image, pattern(plain.hatching(wash, colour))),
            () -> plain.hatch(outline, wash, colour));
  }

  @Override
  public void stroke(Outline outline, Colour colour, double width, double dash) {
    coverage(outline, width, dash)
        .ifPresentOrElse(
            known -> known.paint(image, solid(colour)),
            () -> plain.stroke(outline, colour, width, dash));
  }

  private int[][] pattern(BufferedImage wanted) {
    if (!wanted.equals(tile)) {
      tile = wanted;
      int side = wanted.getWidth();
      int[] pixels = Raster.pixels(wanted);
      pattern = new int[side][image.getWidth()];
      for (int y = 0; y < side; y++) {
        int row = y * side;
        Arrays.setAll(pattern[y], x -> pixels[row + x % side]);
      }
    }
    return pattern;
  }

  private static int solid(Colour colour) {
    return Blend.times(0xFF000000 | colour.rgb(), ImageSurface.argb(colour) >>> 24);
  }

  private Optional<Coverage> coverage(Outline outline, double width, double dash) {
    Rectangle box = pixelsAround(outline, Math.max(0, width));
    if (insets > 0 || box.isEmpty() || box.width + box.height < LEAST_EXTENT) {
      return Optional.empty();
    }
    Shape shape =
        new Shape(
            outline.runs().stream().map(DoubleBuffer::wrap).toList(),
            outline.closed(),
            width,
            dash);
    Optional<Coverage> known = seen.get(shape);
    if (known == null) {
      seen.put(shape, Optional.empty());
      if (seen.size() > MOST_SHAPES) {
        seen.remove(seen.keySet().iterator().next());
      }
      return Optional.empty();
    }
    if (known.isEmpty()) {
      known = Optional.of(find(outline, width, dash, box));
      seen.put(shape, known);
    }
    return known;
  }

  private Coverage find(Outline outline, double width, double dash, Rectangle box) {
    if (scratch == null) {
      scratch = ImageSurface.blank(image.getWidth(), image.getHeight());
    }
    if (width == FILLED) {
      new ImageSurface(scratch, scale).fill(outline, OPAQUE);
    } else {
      new ImageSurface(scratch, scale).stroke(outline, OPAQUE, width, dash);
    }
    return new Coverage(scratch, box);
  }

  /** A box of the image that holds every pixel within a margin of the outline. */
  private Rectangle pixelsAround(Outline outline, double margin) {
    double left = Double.POSITIVE_INFINITY;
    double top = left;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = right;
    for (double[] run : outline.runs()) {
      for (int i = 0; i < run.length; i += 2) {
        left = Math.min(left, run[i]);
        right = Math.max(right, run[i]);
        top = Math.min(top, run[i + 1]);
        bottom = Math.max(bottom, run[i + 1]);
      }
    }
    int x = pixel(left - margin, -1, image.getWidth());
    int y = pixel(top - margin, -1, image.getHeight());
    return new Rectangle(
        x,
        y,
        pixel(right + margin, 2, image.getWidth()) - x,
        pixel(bottom + margin, 2, image.getHeight()) - y);
  }

  private int pixel(double place, int beyond, int most) {
    return (int) Math.max(0, Math.min(most, place * scale + beyond));
  }

  @Override
  public void inset(
      double x, double y, double width, double height, double magnification, Runnable content) {
    insets++;
    plain.inset(x, y, width, height, magnification, content);
    insets--;
  }

  @Override
  public void disc(double radius, Colour colour) {
    plain.disc(radius, colour);
  }

  @Override
  public void circle(double radius, Colour colour, double width) {
    plain.circle(radius, colour, width);
  }

  @Override
  public void text(Mark.Text text, Colour colour) {
    plain.text(text, colour);
  }

  @Override
  public void stamp(List<double[]> centres, double reach, Consumer<Surface> picture) {
    plain.stamp(centres, reach, picture);
  }
}
