package org.metriscope.model.hierarchy;

/** What a structure stored to make a constraint. Savings are credited to rules. */
public enum Rule {
  /** A cut at some distance from a vantage point. */
  CUTOFF(Effect.DIVIDES),
  /** A cut with a band along it, whose objects go to both sides or to neither. */
  BANDED_CUTOFF(Effect.DIVIDES),
  /** What is left of a side once the band that it shares with the other has been searched. */
  OVERLAP(Effect.FILTERS),
  /** One value of a discrete distance. */
  EXACT_DISTANCE(Effect.DIVIDES),
  /** The covering radius of a neighbour, to which an edge leads from its parent's first pivot. */
  NEIGHBOUR_RADIUS(Effect.COVERS),
  /** Objects go to the nearer pivot. */
  HYPERPLANE(Effect.DIVIDES),
  /** A ring of a grid laid around a pivot. */
  RING(Effect.DIVIDES),
  /** The run of rings that a cluster's cells lie in. */
  RING_SPAN(Effect.FILTERS),
  /** The greatest distance from a pivot to an object under it. */
  COVERING_RADIUS(Effect.COVERS),
  /** The least and greatest distance from a pivot to a group that was formed some other way. */
  RANGE(Effect.FILTERS),
  /** An entry's distance to the routing object above it. */
  PARENT_DISTANCE(Effect.FILTERS),
  /** The smallest box around a group's coordinates. */
  BOX(Effect.COVERS),
  /** Roughly where one object's coordinates lie. */
  APPROXIMATION(Effect.FILTERS),
  /** One object's distance to a pivot. */
  STORED_DISTANCE(Effect.FILTERS);

  /** What constraints of a rule do to the space. */
  public enum Effect {
    /** They split a region into parts that do not overlap. */
    DIVIDES,
    /** They wrap a group in a ball, which may overlap others. */
    COVERS,
    /** They only tighten bounds. */
    FILTERS
  }

  private final Effect effect;

  Rule(Effect effect) {
    this.effect = effect;
  }

  public Effect effect() {
    return effect;
  }
}
