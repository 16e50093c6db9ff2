package org.metriscope.model.disk;

import java.util.List;
import java.util.stream.DoubleStream;
import org.metriscope.model.InputException;

/** What each kind of work takes, in nanoseconds. */
public record CostModel(double distance, double comparison, double sequential, double random) {
  /** Digout 2004, Table 2: a 64-dimensional distance, and pages of 4 KB. */
  public static final CostModel DIGOUT = new CostModel(655.4, 1.3, 105_300, 1_852_000);

  public static final List<String> NAMES =
      List.of("distance", "comparison", "sequential", "random");

  public CostModel {
    if (!DoubleStream.of(distance, comparison, sequential, random)
        .allMatch(cost -> cost >= 0 && cost <= 1e15)) {
      throw new InputException("A cost must be a number of nanoseconds from 0 to 1e15.");
    }
  }

  public double get(String name) {
    return List.of(distance, comparison, sequential, random).get(NAMES.indexOf(name));
  }

  public CostModel with(String name, double nanoseconds) {
    if (!NAMES.contains(name)) {
      throw new InputException(
          "There is no cost '" + name + "'. There are " + String.join(", ", NAMES) + ".");
    }
    double[] costs =
        NAMES.stream()
            .mapToDouble(other -> other.equals(name) ? nanoseconds : get(other))
            .toArray();
    return new CostModel(costs[0], costs[1], costs[2], costs[3]);
  }

  public double seconds(long distances, Work work) {
    return ((double) distances * distance
            + (double) work.comparisons() * comparison
            + work.sequentialPages() * sequential
            + work.randomPages() * random)
        / 1e9;
  }
}
