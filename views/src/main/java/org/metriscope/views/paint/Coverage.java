package org.metriscope.views.paint;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How much of each pixel a shape covers. With it the shape is painted again in any colour. */
final class Coverage {
  /** Each run of pixels that are covered alike, as row, first column, last column + 1 and share. */
  private final int[] runs;

  /** Lifts a shape off an image that is otherwise clear, and leaves all of it clear. */
  Coverage(BufferedImage drawn, Rectangle within) {
    int[] pixels = Raster.pixels(drawn);
    IntStream.Builder found = IntStream.builder();
    for (int y = within.y; y < within.y + within.height; y++) {
      int row = y * drawn.getWidth();
      int end = within.x + within.width;
      for (int x = within.x; x < end; ) {
        int first = x;
        int pixel = pixels[row + x];
        while (x < end && pixels[row + x] == pixel) {
          x++;
        }
        if (pixel != 0) {
          found.add(y).add(first).add(x).add(pixel >>> 24);
          Arrays.fill(pixels, row + first, row + x, 0);
        }
      }
    }
    runs = found.build().toArray();
  }

  /** Paints it in a premultiplied colour. */
  void paint(BufferedImage on, int colour) {
    int[] target = Raster.pixels(on);
    for (int run = 0; run < runs.length; run += 4) {
      int row = runs[run] * on.getWidth();
      int shared = Blend.times(colour, runs[run + 3]);
      int end = row + runs[run + 2];
      for (int at = row + runs[run + 1]; at < end; at++) {
        target[at] = Blend.over(shared, target[at]);
      }
    }
  }

  /** Paints it with rows of colours, as wide as the image, that repeat downwards. */
  void paint(BufferedImage on, int[][] pattern) {
    int[] target = Raster.pixels(on);
    // The compiler blends many pixels at once only if both arrays are read at the same place.
    int[] line = new int[on.getWidth()];
    for (int run = 0; run < runs.length; run += 4) {
      int[] colours = pattern[runs[run] % pattern.length];
      int row = runs[run] * on.getWidth();
      int first = runs[run + 1];
      int end = runs[run + 2];
      int share = runs[run + 3];
      if (share < Blend.FULL) {
        for (int x = first; x < end; x++) {
          target[row + x] = Blend.over(Blend.times(colours[x], share), target[row + x]);
        }
      } else {
        System.arraycopy(target, row + first, line, first, end - first);
        for (int x = first; x < end; x++) {
          line[x] = Blend.over(colours[x], line[x]);
        }
        System.arraycopy(line, first, target, row + first, end - first);
      }
    }
  }
}
