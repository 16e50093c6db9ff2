package org.metriscope.views.figure;

import java.util.List;
import java.util.regex.Pattern;

/** Something drawn. Coordinates run right and down, in pixels on the screen. */
public sealed interface Mark {
  /** Where a text's anchor lies along it. */
  enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  /** Whether it would draw nothing. */
  default boolean isEmpty() {
    return (this instanceof Area area && area.outline().runs().isEmpty())
        || (this instanceof Line line && line.outline().runs().isEmpty())
        || (this instanceof Dots dots && dots.centres().isEmpty())
        || (this instanceof Text text && text.text().isEmpty())
        || (this instanceof Inset inset && inset.marks().isEmpty());
  }

  /** A filled shape. */
  record Area(Outline outline, Role role, double opacity) implements Mark {
    public Area(Outline outline, Role role) {
      this(outline, role, 1);
    }
  }

  /** A stroked shape. */
  record Line(Outline outline, Role role, double width) implements Mark {}

  /**
   * Dots of one role and size; each centre is an x and a y. The role gives their shape, and {@code
   * hue} their colour.
   */
  record Dots(List<double[]> centres, Role role, double radius, Role hue) implements Mark {
    public Dots(List<double[]> centres, Role role, double radius) {
      this(centres, role, radius, role);
    }

    public static Dots one(double x, double y, Role role, double radius) {
      return new Dots(List.of(new double[] {x, y}), role, radius);
    }
  }

  /** One line of text, anchored on its baseline. */
  record Text(double x, double y, String text, Role role, Type type, Align align) implements Mark {
    /** Control characters and broken ones become spaces: no format could hold them. */
    public Text {
      text = UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    private static final Pattern UNPRINTABLE =
        Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    public Text(double x, double y, String text, Role role, Type type) {
      this(x, y, text, role, type, Align.LEFT);
    }

    public double left() {
      return switch (align) {
        case LEFT -> x;
        case CENTRE -> x - type.width(text) / 2;
        case RIGHT -> x - type.width(text);
      };
    }
  }

  /** Marks moved to a box, magnified, and clipped by it. */
  record Inset(double x, double y, double width, double height, double scale, List<Mark> marks)
      implements Mark {
    public Inset(double x, double y, double width, double height, List<Mark> marks) {
      this(x, y, width, height, 1, marks);
    }
  }
}
