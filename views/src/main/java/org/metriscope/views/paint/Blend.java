package org.metriscope.views.paint;

/** Arithmetic on premultiplied ARGB pixels. */
final class Blend {
  static final int FULL = 255;

  private Blend() {}

  static int over(int colour, int under) {
    return colour + times(under, FULL - (colour >>> 24));
  }

  /** Each channel times a share of 255, rounded. Two channels share each multiplication. */
  static int times(int colour, int share) {
    int low = (colour & 0xFF00FF) * share + 0x800080;
    int high = ((colour >>> 8) & 0xFF00FF) * share + 0x800080;
    return (((low + ((low >>> 8) & 0xFF00FF)) >>> 8) & 0xFF00FF)
        | ((high + ((high >>> 8) & 0xFF00FF)) & 0xFF00FF00);
  }
}
