package org.metriscope.model.build;

import org.metriscope.model.Choice;

/** The ways to choose pivots. Every distance that choosing takes counts toward the build cost. */
public enum Selection implements Choice {
  /** Any object. */
  RANDOM,
  /**
   * The object farthest from the last pivot, or at first from a random object (Bozkaya and
   * Özsoyoğlu 1999, 6).
   */
  FARTHEST,
  /** Of a sample, the object whose distances vary most (Hjaltason and Samet 2003, 5.1.1). */
  SPREAD;

  /** The {@code select} parameter, with the default that suits a structure. */
  public static Parameter<Selection> parameter(Selection byDefault) {
    return new Parameter.OneOf<>("select", byDefault, "How pivots are chosen.");
  }
}
