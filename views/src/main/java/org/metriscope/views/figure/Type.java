package org.metriscope.views.figure;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * A size and weight of the one typeface. It is packed with the program, so text measures the same
 * everywhere.
 */
public record Type(double size, boolean bold) {
  public static final String FAMILY = "DejaVu Sans";

  private static final float UNITS_PER_EM = 2048;
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final Font REGULAR = load(false);
  private static final Font BOLD = load(true);

  public static Type plain(double size) {
    return new Type(size, false);
  }

  public static Type bold(double size) {
    return new Type(size, true);
  }

  /** The TrueType file. The caller closes it. */
  public static InputStream file(boolean bold) {
    return requireNonNull(
        Type.class.getResourceAsStream(
            "/net/sf/jasperreports/fonts/dejavu/DejaVuSans" + (bold ? "-Bold" : "") + ".ttf"));
  }

  private static Font load(boolean bold) {
    try (InputStream in = file(bold)) {
      return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(UNITS_PER_EM);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("The packed font cannot be read", e);
    }
  }

  public Font font() {
    return (bold ? BOLD : REGULAR).deriveFont((float) size);
  }

  public double width(String text) {
    return Math.rint((bold ? BOLD : REGULAR).getStringBounds(text, EXACT).getWidth())
        * size
        / UNITS_PER_EM;
  }

  /** The text, cut short with an ellipsis if it is wider than this. */
  public String fitted(String text, double width) {
    String shown = text;
    for (int length = Math.min(200, text.codePointCount(0, text.length()));
        length > 0 && width(shown) > width;
        length--) {
      shown = text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
    }
    return shown;
  }

  /** The text broken at spaces into lines no wider than this. */
  public List<String> wrapped(String text, double width) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word) <= width) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(fitted(word, width));
      }
    }
    return lines;
  }

  /** The text with a box for each character that the typeface lacks. */
  public String drawable(String text) {
    return text.codePoints()
        .mapToObj(
            code ->
                (bold ? BOLD : REGULAR).canDisplay(code)
                        && Character.getType(code) != Character.FORMAT
                        && (code == ' ' || !Character.isWhitespace(code))
                    ? Character.toString(code)
                    : "□")
        .collect(joining());
  }
}
