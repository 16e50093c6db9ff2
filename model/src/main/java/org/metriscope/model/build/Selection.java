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
  SPREAD,
  /**
   * Of a sample, the object farthest from its nearest pivot so far (Hjaltason and Samet 2003, 6.2).
   */
  SEPARATED,
  /**
   * Of a sample, the object whose distances to the pivots so far have the greatest sum (Hjaltason
   * and Samet 2003, 9.2).
   */
  OUTERMOST,
  /**
   * Likewise by their product, as Leja points are chosen. A sum lets pivots crowd together at the
   * far ends of the data; a product does not.
   */
  PRODUCT,
  /** Hull of foci: two far apart, then objects about as far from all of them (Digout 2004, 2.2). */
  HF,
  /**
   * Of a sample, the object that most raises the lower bounds between sampled pairs (Digout 2004,
   * 2.2).
   */
  INCREMENTAL,
  /** Far out on the principal axes (Digout 2004, 2.2). Vectors only. */
  PCA;

  /**
   * Pivots picked by hand. Each is used in the first node that holds it; {@code select} finds the
   * rest.
   */
  public static final Parameter.Rows PICKED =
      new Parameter.Rows("picked", "Rows to use as pivots before any are chosen.");

  /** The {@code select} parameter, with the default that suits a structure. */
  public static Parameter<Selection> parameter(Selection byDefault) {
    return new Parameter.OneOf<>("select", byDefault, "How pivots are chosen.");
  }
}
