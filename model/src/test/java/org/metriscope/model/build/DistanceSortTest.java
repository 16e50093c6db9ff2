package org.metriscope.model.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DistanceSortTest {
  @Property(seed = "1", tries = 200)
  void itAgreesWithAStableSortOnTiedAndSkewedDistances(@ForAll long seed) {
    Random random = new Random(seed);
    int kind = random.nextInt(4);
    double[] distances =
        random
            .doubles(random.nextInt(600))
            .map(
                x ->
                    switch (kind) {
                      case 0 -> x;
                      case 1 -> Math.floor(4 * x);
                      case 2 -> Math.pow(10, 470 * x - 320);
                      default -> x < 0.1 ? Double.NEGATIVE_INFINITY : -x;
                    })
            .toArray();
    int[] expected =
        IntStream.range(0, distances.length)
            .boxed()
            .sorted(Comparator.comparingDouble(object -> distances[object]))
            .mapToInt(object -> object)
            .toArray();
    int[] objects = IntStream.range(0, distances.length).toArray();
    double[] sorted = distances.clone();
    DistanceSort.sort(objects, sorted);
    assertThat(objects).isEqualTo(expected);
    assertThat(sorted)
        .isEqualTo(Arrays.stream(expected).mapToDouble(object -> distances[object]).toArray());
  }
}
