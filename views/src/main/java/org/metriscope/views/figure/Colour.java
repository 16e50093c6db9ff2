package org.metriscope.views.figure;

import java.util.Locale;

/** A colour as 0xRRGGBB, with an opacity from 0 to 1. */
public record Colour(int rgb, double opacity) {
  public static Colour of(int rgb) {
    return new Colour(rgb, 1);
  }

  public Colour faded(double factor) {
    return new Colour(rgb, opacity * factor);
  }

  public String hex() {
    return String.format(Locale.ROOT, "%06X", rgb);
  }
}
