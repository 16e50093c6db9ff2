package org.metriscope.views.stage;

import org.metriscope.views.geometry.Viewport;

/** Where each object falls on the page. It holds for every step until the view moves. */
final class OnPage {
  static final int OFF_PAGE = -1;

  private final Placed placed;
  private final Viewport viewport;
  private final double scale;
  private final int columns;

  /** By object: its pixel, numbered row by row. */
  private final int[] pixels;

  OnPage(Placed placed, Viewport viewport) {
    this.placed = placed;
    this.viewport = viewport;
    this.scale = viewport.scale();
    this.columns = (int) viewport.width() + 1;
    this.pixels = new int[placed.xy().length / 2];
    for (int object = 0; object < pixels.length; object++) {
      double x = x(object);
      double y = y(object);
      boolean shows = x >= 0 && x < viewport.width() && y >= 0 && y < viewport.height();
      pixels[object] = shows ? ((int) y) * columns + (int) x : OFF_PAGE;
    }
  }

  Placed placed() {
    return placed;
  }

  Viewport viewport() {
    return viewport;
  }

  int size() {
    return pixels.length;
  }

  int columns() {
    return columns;
  }

  double x(int object) {
    return viewport.width() / 2 + (placed.xy()[2 * object] - viewport.camera().x()) * scale;
  }

  double y(int object) {
    return viewport.height() / 2 - (placed.xy()[2 * object + 1] - viewport.camera().y()) * scale;
  }

  /** The first pixel of the square, so wide, that holds an object; or {@link #OFF_PAGE}. */
  int square(int object, int side) {
    int pixel = pixels[object];
    return side == 1 || pixel == OFF_PAGE
        ? pixel
        : pixel - pixel / columns % side * columns - pixel % columns % side;
  }
}
