package org.metriscope.model.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class StaysTest {
  @Property(seed = "1", tries = 30)
  void thosePresentAreTheOnesThatAPlainFilterFinds(@ForAll long seed) {
    Random random = new Random(seed);
    List<Stays.Stay<Integer>> stays =
        IntStream.range(0, random.nextInt(2000))
            .mapToObj(
                thing -> {
                  int from = thing + random.nextInt(50);
                  return new Stays.Stay<>(
                      thing,
                      from,
                      random.nextInt(400) == 0 ? Trace.NEVER : from + random.nextInt(30));
                })
            .toList();
    Stays<Integer> indexed = new Stays<>(stays);
    random
        .ints(40, 0, 2100)
        .forEach(
            position ->
                assertThat(indexed.at(position))
                    .isEqualTo(
                        stays.stream()
                            .filter(stay -> stay.covers(position))
                            .map(Stays.Stay::thing)
                            .toList()));
  }
}
