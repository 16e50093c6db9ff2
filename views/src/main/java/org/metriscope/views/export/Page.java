package org.metriscope.views.export;

import org.metriscope.model.InputException;
import org.metriscope.views.figure.Theme;

/**
 * The size and style of a figure.
 *
 * @param width in points
 * @param height in points; 0 for whatever suits the content
 * @param typeSize the size of captions and labels on paper, in points. Lines and dots scale with
 *     it.
 */
public record Page(double width, double height, double typeSize, double dotsPerInch, Theme theme) {
  /** Captions and labels are this many units tall in every figure. */
  static final double TYPE_UNITS = 12;

  public static final double USUAL_TYPE_SIZE = 8;

  private static final double LARGEST = 200 / 2.54 * Length.POINTS_PER_INCH;

  public Page {
    if (!(typeSize >= 4 && typeSize <= 72)) {
      throw new InputException("The type size must be from 4 to 72 points.");
    }
    if (!(dotsPerInch >= 30 && dotsPerInch <= 2400)) {
      throw new InputException("The resolution must be from 30 to 2,400 dots per inch.");
    }
    if (width > LARGEST || height > LARGEST) {
      throw new InputException("A figure can be at most 200cm wide and high.");
    }
  }

  public static String usualWidth(boolean holdsSeveralPictures) {
    return holdsSeveralPictures ? "16cm" : "10cm";
  }

  /** The size of one unit of the figure, in points. */
  public double unit() {
    return typeSize / TYPE_UNITS;
  }

  public double pixelsPerUnit() {
    return unit() * dotsPerInch / Length.POINTS_PER_INCH;
  }
}
