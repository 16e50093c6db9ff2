package org.metriscope.views.figure;

import org.metriscope.model.Choice;

/** Turns roles into colours. The hues are Okabe and Ito's, which survive colour blindness. */
public enum Theme implements Choice {
  LIGHT,
  DARK,
  /** Greys only, for a printer. */
  PRINT;

  private static final int BLUE = 0x0072B2;
  private static final int SKY = 0x56B4E9;
  private static final int GREEN = 0x009E73;
  private static final int ORANGE = 0xE69F00;
  private static final int VERMILION = 0xD55E00;
  private static final int PURPLE = 0xCC79A7;
  private static final int YELLOW = 0xF0E442;

  /** The colour of lines, dots and text. */
  public Colour ink(Role role) {
    if (this == PRINT) {
      return Colour.of(0x010101 * grey(role));
    }
    return Colour.of(
        switch (role) {
          case PAPER -> pick(0xFFFFFF, 0x0D1117);
          case PANEL -> pick(0xF6F8FA, 0x161B22);
          case FRAME -> pick(0xD0D7DE, 0x3A424C);
          case INK, QUERY, PIVOT, MEAN -> pick(0x1F2328, 0xE6EDF3);
          case MUTED, BOUNDARY, UNMEASURED -> pick(0x59636E, 0x9BA5B0);
          case RULED_OUT, PRUNED, ABSENT -> pick(0x8C959F, 0x6E7681);
          case MEASURED, FIRST_LANE -> pick(BLUE, SKY);
          case WAITING, TINT_0 -> SKY;
          case ANSWER, TINT_2 -> pick(GREEN, 0x1FBF93);
          case VISITING, DISTANCE, SECOND_LANE, TINT_1 -> ORANGE;
          case BOUND, PRUNING, TINT_5 -> pick(VERMILION, 0xF47B20);
          case FOCUS -> pick(0xB0478A, 0xE79CC6);
          case TINT_3 -> PURPLE;
          case TINT_7 -> pick(0x333333, 0xDDDDDD);
          case TINT_8 -> pick(0x8C510A, 0xBF8A4D);
          case TINT_9 -> pick(0x6A3D9A, 0xA583D1);
          case TINT_4 -> pick(BLUE, 0x3D8BD4);
          case TINT_6 -> pick(0xC9BC10, YELLOW);
        });
  }

  private static int grey(Role role) {
    return switch (role) {
      case PAPER -> 0xFF;
      case PANEL -> 0xF2;
      case FRAME -> 0xC4;
      case WAITING, TINT_0 -> 0xA0;
      case TINT_3, TINT_6 -> 0xC0;
      case RULED_OUT, PRUNED, ABSENT, TINT_2 -> 0x78;
      case MUTED, BOUNDARY, UNMEASURED, TINT_4, TINT_5 -> 0x48;
      default -> 0;
    };
  }

  /** The colour of areas. Those that dots lie on are thin washes. */
  public Colour wash(Role role) {
    return ink(role)
        .faded(
            switch (role) {
              case PRUNED, ANSWER -> this == PRINT ? 0.02 : 0.1;
              case WAITING, PRUNING, FOCUS, BOUND -> 0.17;
              case VISITING -> 0.2;
              default -> 1;
            });
  }

  private int pick(int light, int dark) {
    return this == DARK ? dark : light;
  }
}
