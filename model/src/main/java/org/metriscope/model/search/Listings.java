package org.metriscope.model.search;

import org.metriscope.model.pseudocode.Pseudocode;

/** Words the listing of a search for the nearest objects so that it fits the query at hand. */
public final class Listings {
  private Listings() {}

  /**
   * Fills in {start}, {fails}, {best} and {accept}.
   *
   * @see Pseudocode#of
   */
  public static Pseudocode fitted(Query query, String title, String source, String listing) {
    boolean far = query.seeksFarthest();
    boolean range = query.kind() == Query.Kind.RANGE;
    String bound =
        (far ? "upper(e)" : "lower(e)") + (query.epsilon() == 0 ? "" : far ? "/(1+ε)" : "·(1+ε)");
    String limits =
        query.minDistance() > 0 || query.maxDistance() < Double.POSITIVE_INFINITY
            ? " or e is off limits"
            : "";
    return Pseudocode.of(
        title,
        source,
        listing
            .replace("{start}", range ? "r ← the range" : far ? "r ← 0" : "r ← ∞")
            .replace("{fails}", bound + (far ? " < r" : " > r") + limits)
            .replace("{best}", far ? "greatest upper" : "least lower")
            .replace("{accept}", range ? "if d(q,o) ≤ r: keep o" : "keep the k best; r ← k-th"));
  }
}
