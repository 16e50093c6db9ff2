package org.metriscope.views.figure;

import java.util.List;

/** Something drawn. Coordinates run right and down, in pixels on the screen. */
public sealed interface Mark {
  /** Where a text's anchor lies along it. */
  enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  /** A filled shape. */
  record Area(Outline outline, Role role, double opacity) implements Mark {
    public Area(Outline outline, Role role) {
      this(outline, role, 1);
    }
  }

  /** A stroked shape. */
  record Line(Outline outline, Role role, double width) implements Mark {}

  /** Dots of one role and size; each centre is an x and a y. */
  record Dots(List<double[]> centres, Role role, double radius) implements Mark {
    public static Dots one(double x, double y, Role role, double radius) {
      return new Dots(List.of(new double[] {x, y}), role, radius);
    }
  }

  /** One line of text, anchored on its baseline. */
  record Text(double x, double y, String text, Role role, Type type, Align align) implements Mark {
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

  /** Marks moved to a box and clipped by it. */
  record Inset(double x, double y, double width, double height, List<Mark> marks) implements Mark {}
}
