package org.metriscope.model.space;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metriscope.model.data.Vectors;

class SpaceTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "16, 1", "17, 1", "3, 1e-200", "3, 1e200", "5, 1e200"})
  void itsDistancesAreTheMetricsToTheLastBitForObjectsAndLandmarksInAnyOrder(
      int dimension, double scale) {
    Random random = new Random(1);
    List<double[]> all =
        Stream.generate(() -> random.doubles(dimension).map(x -> x * scale).toArray())
            .limit(12)
            .toList();
    Space<double[]> space =
        new Space<>(
                all.subList(0, 11), Minkowski.L2, Vectors.ofDimension(dimension)::parse, row -> row)
            .withLandmark(all.get(11));
    assertExact(space, all);
    Space<double[]> reordered = space.storedInOrder(IntStream.of(7, 2, 7, 10, 0));
    assertExact(reordered, all);
    assertExact(reordered.storedInOrder(IntStream.range(0, 11)), all);
  }

  private static void assertExact(Space<double[]> space, List<double[]> all) {
    for (int a = 0; a < all.size(); a++) {
      for (int b = 0; b < all.size(); b++) {
        double distance = Minkowski.L2.distance(all.get(a), all.get(b));
        assertThat(space.uncounted(a, b)).isEqualTo(distance).isFinite();
        assertThat(space.from(all.get(a)).to(b)).isEqualTo(distance);
        assertThat(distance > 0).isEqualTo(a != b);
      }
    }
  }
}
