package org.metriscope.model.build;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Small operations on arrays of object numbers. */
public final class Ids {
  private Ids() {}

  public static boolean contains(int[] objects, int wanted) {
    return placeOf(objects, wanted) >= 0;
  }

  /** The first place of an object; -1 if it has none. */
  public static int placeOf(int[] objects, int wanted) {
    for (int place = 0; place < objects.length; place++) {
      if (objects[place] == wanted) {
        return place;
      }
    }
    return -1;
  }

  public static int[] without(int[] objects, int... removed) {
    int[] kept = new int[objects.length];
    int count = 0;
    for (int object : objects) {
      if (!contains(removed, object)) {
        kept[count++] = object;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  public static int[] plus(int[] objects, int... added) {
    int[] longer = Arrays.copyOf(objects, objects.length + added.length);
    System.arraycopy(added, 0, longer, objects.length, added.length);
    return longer;
  }

  public static List<Integer> list(int[] objects) {
    return Arrays.stream(objects).boxed().toList();
  }

  /** The place of the largest score; the first, if several tie. */
  public static int placeOfLargest(double[] scores) {
    int best = 0;
    for (int i = 1; i < scores.length; i++) {
      if (scores[i] > scores[best]) {
        best = i;
      }
    }
    return best;
  }

  /** The candidate with the highest score. Each is scored once. */
  public static int best(int[] candidates, IntToDoubleFunction score) {
    double[] scores = new double[candidates.length];
    for (int i = 0; i < scores.length; i++) {
      scores[i] = score.applyAsDouble(candidates[i]);
    }
    return candidates[placeOfLargest(scores)];
  }
}
