package org.metriscope.views.paint;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;

/** A small picture that is blended straight into an image's pixels, very many times. */
final class Sprite {
  /** Fainter pixels would not show. */
  private static final int LEAST_ALPHA = 8;

  private final int[] target;
  private final int stride;
  private final Rectangle clip;
  private final int half;

  /** The pixels that show: where each lies from the centre, and its premultiplied colour. */
  private final int[] across;

  private final int[] down;
  private final int[] offsets;
  private final int[] colours;

  /** The picture is a square of odd side. */
  Sprite(BufferedImage picture, BufferedImage on, Rectangle clip) {
    this.target = Raster.pixels(on);
    this.stride = on.getWidth();
    this.clip = clip;
    int side = picture.getWidth();
    int[] pixels = Raster.pixels(picture);
    int[] shown = IntStream.range(0, pixels.length).filter(i -> shows(pixels[i])).toArray();
    half = side / 2;
    across = new int[shown.length];
    down = new int[shown.length];
    offsets = new int[shown.length];
    colours = new int[shown.length];
    for (int i = 0; i < shown.length; i++) {
      across[i] = shown[i] % side - half;
      down[i] = shown[i] / side - half;
      offsets[i] = down[i] * stride + across[i];
      colours[i] = pixels[shown[i]];
    }
  }

  void put(int x, int y) {
    int centre = y * stride + x;
    if (x - half >= clip.x
        && y - half >= clip.y
        && x + half < clip.x + clip.width
        && y + half < clip.y + clip.height) {
      for (int i = 0; i < offsets.length; i++) {
        blend(centre + offsets[i], colours[i]);
      }
      return;
    }
    for (int i = 0; i < offsets.length; i++) {
      if (clip.contains(x + across[i], y + down[i])) {
        blend(centre + offsets[i], colours[i]);
      }
    }
  }

  private void blend(int at, int colour) {
    target[at] = Blend.over(colour, target[at]);
  }

  static boolean shows(int colour) {
    return colour >>> 24 >= LEAST_ALPHA;
  }
}
