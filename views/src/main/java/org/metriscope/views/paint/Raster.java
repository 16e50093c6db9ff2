package org.metriscope.views.paint;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Theme;

/**
 * Turns figures into pixels. It redraws the ground only when that changes, and remembers the shapes
 * of earlier frames. For one thread at a time.
 */
public final class Raster {
  private BufferedImage image = ImageSurface.blank(1, 1);
  private BufferedImage ground = ImageSurface.blank(1, 1);
  private @Nullable List<Mark> groundMarks;
  private @Nullable Theme groundTheme;
  private double scale;
  private Surface surface = new ImageSurface(image, 1);

  /** The figure on its theme's paper. The image is reused by the next call. */
  @SuppressWarnings(
      "ReferenceEquality") // The same list means the same ground; comparing marks would cost too
  // much.
  public BufferedImage render(Figure figure, Theme theme, double wanted) {
    int width = Math.max(1, (int) Math.round(figure.width() * wanted));
    int height = Math.max(1, (int) Math.round(figure.height() * wanted));
    if (image.getWidth() != width || image.getHeight() != height || scale != wanted) {
      scale = wanted;
      image = ImageSurface.blank(width, height);
      ground = ImageSurface.blank(width, height);
      surface = new RememberingSurface(image, scale);
      groundMarks = null;
    }
    Painter painter = new Painter(surface, theme);
    if (figure.ground() != groundMarks || theme != groundTheme) {
      Arrays.fill(pixels(image), 0xFF000000 | theme.ink(Role.PAPER).rgb());
      painter.paint(figure.ground());
      System.arraycopy(pixels(image), 0, pixels(ground), 0, width * height);
      groundMarks = figure.ground();
      groundTheme = theme;
    } else {
      System.arraycopy(pixels(ground), 0, pixels(image), 0, width * height);
    }
    painter.paint(figure.top());
    return image;
  }

  /** Makes what lies outside rounded corners transparent. */
  public static void roundCorners(BufferedImage image, double radius) {
    int reach = (int) Math.min(Math.ceil(radius), Math.min(image.getWidth(), image.getHeight()));
    for (int y = 0; y < reach; y++) {
      for (int x = 0; x < reach && Math.hypot(radius - x - 0.5, radius - y - 0.5) > radius; x++) {
        for (int row : new int[] {y, image.getHeight() - 1 - y}) {
          pixels(image)[row * image.getWidth() + x] = 0;
          pixels(image)[(row + 1) * image.getWidth() - 1 - x] = 0;
        }
      }
    }
  }

  /** The image's own array of premultiplied ARGB pixels. */
  public static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }
}
