package org.metriscope.model.build;

import java.util.Arrays;
import org.metriscope.model.Seeds;

/** Chooses pivots for any structure, by any {@link Selection}. */
public final class Pivots {
  private static final int MOST_CANDIDATES = 10;
  private static final int MOST_WITNESSES = 32;

  private final Construction construction;
  private final Selection selection;

  public Pivots(Construction construction, Selection selection) {
    this.construction = construction;
    this.selection = selection;
  }

  /** One pivot among the objects, of which there must be some. */
  public int one(int[] objects) {
    if (objects.length <= 2) {
      return any(objects);
    }
    return switch (selection) {
      case RANDOM -> any(objects);
      case FARTHEST -> objects[Ids.placeOfLargest(construction.distances(any(objects), objects))];
      case SPREAD -> widestSpread(objects);
    };
  }

  private int any(int[] objects) {
    return objects[construction.random().nextInt(objects.length)];
  }

  /** Both samples grow with the root of n, so that small nodes stay cheap. */
  private int widestSpread(int[] objects) {
    int root = (int) Math.ceil(Math.sqrt(objects.length));
    int[] candidates =
        Seeds.sample(objects, Math.min(MOST_CANDIDATES, root), construction.random());
    int[] witnesses =
        Seeds.sample(objects, Math.min(MOST_WITNESSES, 2 * root), construction.random());
    return Ids.best(
        candidates,
        candidate ->
            variance(construction.distances(candidate, Ids.without(witnesses, candidate))));
  }

  private static double variance(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    return Arrays.stream(values).map(value -> (value - mean) * (value - mean)).average().orElse(0);
  }
}
