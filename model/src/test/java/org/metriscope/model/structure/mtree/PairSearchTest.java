package org.metriscope.model.structure.mtree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Settings;
import org.metriscope.model.data.Generated;
import org.metriscope.model.structure.mtree.PairSearch.Cost;

class PairSearchTest {
  /** Above 64 entries, outliers share bits. A grid has many ties. */
  @ParameterizedTest
  @CsvSource({
    "UNIFORM, 3, 0",
    "UNIFORM, 41, 0.2",
    "GRID, 36, 0",
    "GRID, 81, 0.1",
    "UNIFORM, 90, 0"
  })
  void itFindsTheFirstOfTheBestPairs(Generated.Shape shape, int size, double largestRadius) {
    Construction construction =
        new Construction(
            new Generated(shape, size, 2, 1).load().space("l1"),
            true,
            new Settings(Map.of()),
            1,
            null);
    Node node = new Node(0, size - 1);
    for (int object = 0; object < size; object++) {
      double radius = largestRadius * construction.random().nextDouble();
      node.add(new Entry(object, object, null, radius), Double.NaN);
    }
    Overflow overflow = new Overflow(size - 1, construction);
    for (Partition partition : Partition.values()) {
      for (Cost cost : Cost.values()) {
        overflow.takeFrom(node);
        assertThat(new PairSearch(overflow, partition, cost).among(new int[0], overflow.places()))
            .as("%s, %s", partition, cost)
            .containsExactly(byTryingAll(overflow, partition, cost));
      }
    }
  }

  private static int[] byTryingAll(Overflow overflow, Partition partition, Cost cost) {
    int[] best = {};
    double least = Double.POSITIVE_INFINITY;
    for (int first = 0; first < overflow.size(); first++) {
      for (int second = first + 1; second < overflow.size(); second++) {
        List<Half> halves = partition.share(overflow, first, second);
        double one = halves.get(0).radius(overflow);
        double other = halves.get(1).radius(overflow);
        double spent = cost == Cost.LARGER_RADIUS ? Math.max(one, other) : one + other;
        if (spent < least) {
          least = spent;
          best = new int[] {first, second};
        }
      }
    }
    return best;
  }
}
