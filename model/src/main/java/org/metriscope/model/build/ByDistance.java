package org.metriscope.model.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.metriscope.model.Choice;
import org.metriscope.model.hierarchy.Rounding;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;

/** Objects in order of their distance from a pivot, ready to be cut into shells. */
public final class ByDistance {
  /** Where the cuts go (Hjaltason and Samet 2003, 5.1.1). */
  public enum Cut implements Choice {
    /** Shells with equal numbers of objects. */
    MEDIAN,
    /** Shells of equal width. */
    MIDPOINT
  }

  /** What is stored of each shell (5.1). */
  public enum Bounds implements Choice {
    /** The least and greatest distance of its objects. */
    TIGHT,
    /** Only the cuts between shells. */
    CUTOFF
  }

  /** The objects of one shell. */
  public record Part(Shell shell, ByDistance members) {}

  /** The {@code bounds} parameter, with the default that suits a structure. */
  public static Parameter<Bounds> boundsParameter(Bounds byDefault) {
    return new Parameter.OneOf<>(
        "bounds",
        byDefault,
        "Store each shell's least and greatest distance, or only the cuts between shells.");
  }

  private static final int MOST_VALUES = 32;

  private final int pivot;
  private final int[] objects;

  /** Ascending; distances[i] belongs to objects[i]. */
  private final double[] distances;

  private ByDistance(int pivot, int[] objects, double[] distances) {
    this.pivot = pivot;
    this.objects = objects;
    this.distances = distances;
  }

  /** Measures and sorts. */
  public static ByDistance measure(int pivot, int[] objects, Construction construction) {
    return sortInPlace(pivot, objects.clone(), construction.distances(pivot, objects));
  }

  /** Sorts by distances already measured. Tied objects keep their order. */
  public static ByDistance sort(int pivot, int[] objects, double[] distances) {
    return sortInPlace(pivot, objects.clone(), distances.clone());
  }

  private static ByDistance sortInPlace(int pivot, int[] objects, double[] distances) {
    DistanceSort.sort(objects, distances);
    return new ByDistance(pivot, objects, distances);
  }

  private static int countBelow(double[] sorted, double limit) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public int[] objects() {
    return objects;
  }

  public int size() {
    return objects.length;
  }

  public double distance(int place) {
    return distances[place];
  }

  /**
   * Cuts into at most {@code count} shells, innermost first, leaving out empty ones. A median cut
   * goes by position, so objects tied at it fall on both sides and even identical ones divide
   * evenly.
   */
  public List<Part> cut(int count, Cut cut, Bounds bounds, Rule rule) {
    List<Part> parts = new ArrayList<>();
    int start = 0;
    double low = 0;
    for (int i = 1; i <= count && start < size(); i++) {
      int end = (int) (((long) i * size() + count - 1) / count);
      double high = end < size() ? (distances[end - 1] + distances[end]) / 2 : distances[end - 1];
      if (i == count) {
        high = Double.POSITIVE_INFINITY;
      } else if (cut == Cut.MIDPOINT && Rounding.clearlyLess(distances[0], distances[size() - 1])) {
        high = distances[0] + (distances[size() - 1] - distances[0]) * i / count;
        end = countBelow(distances, Math.nextUp(high));
      }
      if (end > start) {
        Shell shell =
            bounds == Bounds.TIGHT
                ? new Shell(pivot, distances[start], distances[end - 1], rule)
                : new Shell(pivot, low, high, rule);
        parts.add(new Part(shell, slice(start, end)));
      }
      start = end;
      low = high;
    }
    return parts;
  }

  private ByDistance slice(int start, int end) {
    return new ByDistance(
        pivot, Arrays.copyOfRange(objects, start, end), Arrays.copyOfRange(distances, start, end));
  }

  /** The objects from one distance to another, both included. There may be none. */
  public Part between(double low, double high, Rule rule) {
    return new Part(
        new Shell(pivot, Math.max(0, low), high, rule),
        slice(countBelow(distances, low), countBelow(distances, Math.nextUp(high))));
  }

  /** Midway between the two halves. There must be an object. */
  public double median() {
    return (distances[(size() - 1) / 2] + distances[size() / 2]) / 2;
  }

  /**
   * One shell for each distance, if those are a few whole numbers, and else so many of equal width
   * (5.3).
   */
  public List<Part> cutByValue(int count) {
    boolean isDiscrete =
        size() > 0
            && distances[size() - 1] - distances[0] <= MOST_VALUES
            && Arrays.stream(distances).allMatch(distance -> distance == Math.rint(distance));
    return isDiscrete
        ? Arrays.stream(distances)
            .distinct()
            .mapToObj(value -> between(value, value, Rule.EXACT_DISTANCE))
            .toList()
        : cut(count, Cut.MIDPOINT, Bounds.CUTOFF, Rule.CUTOFF);
  }

  /** The step that reports a cut of so many groups. */
  public static BuildStep step(int element, List<Part> parts, Cut how, int groups) {
    return new BuildStep.Cut(
        element,
        parts.stream().map(Part::shell).toList(),
        parts.stream().map(part -> part.members().size()).toList(),
        how,
        groups);
  }
}
