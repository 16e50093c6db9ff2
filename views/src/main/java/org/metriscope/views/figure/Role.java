package org.metriscope.views.figure;

import java.util.List;

/**
 * What a mark means. A theme gives it a colour; its shape is fixed, so that it survives grey print.
 */
public enum Role {
  PAPER,
  PANEL,
  FRAME,
  INK,
  MUTED,
  BOUNDARY,
  UNMEASURED(Glyph.HOLLOW),
  MEASURED(Glyph.FILLED),
  ANSWER(Glyph.RINGED),
  RULED_OUT(Glyph.CROSS),
  QUERY(Glyph.STAR),
  PIVOT(Glyph.DIAMOND),
  /** An object that is not inserted yet. */
  ABSENT(Glyph.SPECK),
  /** A cluster's mean. */
  MEAN(Glyph.TARGET),
  WAITING,
  VISITING,
  PRUNED,
  /** The region that the current step prunes. */
  PRUNING,
  DISTANCE(Glyph.HALO),
  BOUND(Glyph.HALO),
  /** What the user points at or has selected. */
  FOCUS(Glyph.HALO),
  FIRST_LANE,
  SECOND_LANE,
  TINT_0,
  TINT_1,
  TINT_2,
  TINT_3,
  TINT_4,
  TINT_5,
  TINT_6,
  TINT_7,
  TINT_8,
  TINT_9;

  /** The shape of a dot. */
  public enum Glyph {
    HOLLOW,
    FILLED,
    RINGED,
    CROSS,
    STAR,
    DIAMOND,
    HALO,
    SPECK,
    TARGET
  }

  private static final int TINTS = 7;

  private final Glyph glyph;

  Role() {
    this(Glyph.FILLED);
  }

  Role(Glyph glyph) {
    this.glyph = glyph;
  }

  public Glyph glyph() {
    return glyph;
  }

  public boolean isHatched() {
    return this == PRUNED || this == PRUNING;
  }

  public boolean isDashed() {
    return this == BOUND || this == SECOND_LANE;
  }

  /** One of the tints that tell siblings, clusters or classes apart. They repeat. */
  public static Role tint(int number) {
    return valueOf("TINT_" + Math.floorMod(number, TINTS));
  }

  /** The colour of a class. There are ten, in an order that keeps the first few far apart. */
  public static Role ofClass(int number) {
    return List.of(TINT_4, TINT_1, TINT_3, TINT_8, TINT_0, TINT_5, TINT_9, TINT_6, TINT_7, TINT_2)
        .get(number % 10);
  }

  public static Role lane(int lane) {
    return lane == 0 ? FIRST_LANE : SECOND_LANE;
  }
}
