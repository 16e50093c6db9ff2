package org.metriscope.views.paint;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;

/**
 * Very many copies of a picture of 3 × 3 pixels. What they do to a pixel depends only on which of
 * the nine pixels around it hold a centre, so each pixel is blended once, with a colour looked up.
 */
final class Crowd {
  /** From this many, tiny dots are put on whole pixels and drawn in one pass. */
  static final int FEWEST = 10_000;

  private static final int NEIGHBOURS = 9;

  private final BufferedImage on;
  private final Rectangle clip;

  /** By pattern of centres: three bits for each column, the leftmost highest. */
  private final int[] colours = new int[1 << NEIGHBOURS];

  /** 1 where a centre lies. It has a border of one pixel around the clip. */
  private final byte[] centres;

  private final int stride;

  /** The picture is a square of odd side, of which {@link #fits} is true. */
  Crowd(BufferedImage picture, BufferedImage on, Rectangle clip) {
    this.on = on;
    this.clip = clip;
    this.stride = clip.width + 2;
    this.centres = new byte[stride * (clip.height + 2)];
    int half = picture.getWidth() / 2;
    for (int pattern = 1; pattern < colours.length; pattern++) {
      int bit = Integer.numberOfTrailingZeros(pattern);
      int colour =
          Raster.pixels(picture)[(half - 1 + bit % 3) * picture.getWidth() + half - 1 + bit / 3];
      colours[pattern] = Blend.over(colour, colours[pattern & (pattern - 1)]);
    }
  }

  /** Whether all that shows of a picture lies in its middle nine pixels. */
  static boolean fits(BufferedImage picture) {
    int side = picture.getWidth();
    int[] pixels = Raster.pixels(picture);
    return IntStream.range(0, pixels.length)
        .filter(i -> Sprite.shows(pixels[i]))
        .allMatch(i -> Math.abs(i % side - side / 2) <= 1 && Math.abs(i / side - side / 2) <= 1);
  }

  void add(int x, int y) {
    int column = x - clip.x + 1;
    int row = y - clip.y + 1;
    if (column >= 0 && column < stride && row >= 0 && row < clip.height + 2) {
      centres[row * stride + column] = 1;
    }
  }

  void draw() {
    int[] target = Raster.pixels(on);
    int[] over = new int[clip.width];
    int[] line = new int[clip.width];
    for (int row = 0; row < clip.height; row++) {
      int pattern = (three(row * stride) << 3) | three(row * stride + 1);
      for (int column = 0; column < clip.width; column++) {
        pattern = ((pattern << 3) | three(row * stride + column + 2)) & ((1 << NEIGHBOURS) - 1);
        over[column] = colours[pattern];
      }
      // In a loop of its own, over a copy, many pixels are blended at once.
      int first = (clip.y + row) * on.getWidth() + clip.x;
      System.arraycopy(target, first, line, 0, line.length);
      for (int column = 0; column < line.length; column++) {
        line[column] = Blend.over(over[column], line[column]);
      }
      System.arraycopy(line, 0, target, first, line.length);
    }
  }

  /** A place and the two below it, as bits. */
  private int three(int top) {
    return (centres[top] << 2) | (centres[top + stride] << 1) | centres[top + 2 * stride];
  }
}
