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
 * Turns figures into pixels, and redraws the ground only when it changes. For one thread at a time.
 */
public final class Raster {
  private BufferedImage image = ImageSurface.blank(1, 1);
  private BufferedImage ground = ImageSurface.blank(1, 1);
  private @Nullable List<Mark> groundMarks;
  private @Nullable Theme groundTheme;

  /** The figure on its theme's paper. The image is reused by the next call. */
  @SuppressWarnings(
      "ReferenceEquality") // The same list means the same ground; comparing marks would cost too
  // much.
  public BufferedImage render(Figure figure, Theme theme, double scale) {
    int width = Math.max(1, (int) Math.round(figure.width() * scale));
    int height = Math.max(1, (int) Math.round(figure.height() * scale));
    if (image.getWidth() != width || image.getHeight() != height) {
      image = ImageSurface.blank(width, height);
      ground = ImageSurface.blank(width, height);
      groundMarks = null;
    }
    if (figure.ground() != groundMarks || theme != groundTheme) {
      Arrays.fill(pixels(ground), 0xFF000000 | theme.ink(Role.PAPER).rgb());
      new Painter(new ImageSurface(ground, scale), theme).paint(figure.ground());
      groundMarks = figure.ground();
      groundTheme = theme;
    }
    System.arraycopy(pixels(ground), 0, pixels(image), 0, width * height);
    new Painter(new ImageSurface(image, scale), theme).paint(figure.top());
    return image;
  }

  /** The image's own array of premultiplied ARGB pixels. */
  public static int[] pixels(BufferedImage image) {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }
}
