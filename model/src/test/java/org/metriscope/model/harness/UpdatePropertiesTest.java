package org.metriscope.model.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metriscope.model.Seeds;
import org.metriscope.model.build.Pages;
import org.metriscope.model.build.Structure;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Edit;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.structure.Bench;
import org.metriscope.model.structure.Catalogue;
import org.metriscope.model.trace.BuildTrace;

/**
 * Every dynamic structure, with random settings, through long runs of edits that empty it and fill
 * it again.
 */
class UpdatePropertiesTest {
  private static final int RUNS = 12;
  private static final int EDITS = 200;

  static Stream<String> dynamic() {
    return Catalogue.all().stream()
        .filter(structure -> structure.is(Structure.Trait.DYNAMIC))
        .map(Structure::id);
  }

  @ParameterizedTest
  @MethodSource("dynamic")
  void afterEachEditTheAnswerIsTheScansAndTheInvariantsHold(String id) {
    Random random = Seeds.random(id.hashCode());
    for (int run = 0; run < RUNS; run++) {
      Structure structure = Catalogue.find(id);
      Lane lane = new Lane(structure, Trials.settings(structure, random), Order.BEST_FIRST);
      if (structure.parameters().contains(Pages.SIZE)) {
        lane = lane.with(Pages.SIZE.name(), "0");
      }
      int grain = run % 2 == 0 ? 4 : 1000;
      Supplier<double[]> point = () -> Sample.at(random.nextInt(grain), random.nextInt(grain));
      String metric = List.of("l1", "l2", "linf").get(run % 3);
      Dataset<double[]> start =
          Dataset.of(
              "",
              Vectors.ofDimension(2),
              Stream.generate(point).limit(run == 0 ? 0 : random.nextInt(40)).toList());
      List<Edit> edits = new ArrayList<>();
      Dataset<double[]> data = start;
      boolean isDraining = true;
      while (edits.size() < EDITS) {
        isDraining = data.size() > 0 && (isDraining || data.size() > 60);
        edits.add(nextEdit(data, isDraining, Sample.text(point.get()), random));
        data = start.edited(edits);
        Built built = Built.of(lane, data.space(metric), 1);
        Sample sample = new Sample(data.values(), metric);
        sample.verify(lane, built, Query.nearest(3), point.get());
        sample.verify(lane, built, Query.inRange(grain / 4.0), point.get());
        Invariants.check(lane, built);
        assertThat(built.updates()).hasSameSizeAs(edits);
        if (edits.size() % 5 == 0) {
          checkPlayback(lane, built, Built.recordUpdate(lane, data.space(metric), 1));
        }
      }
    }
  }

  private static Edit nextEdit(Dataset<?> data, boolean isDraining, String value, Random random) {
    int roll = random.nextInt(10);
    if (data.size() == 0 || roll < (isDraining ? 1 : 8)) {
      return new Edit.Insert(value);
    }
    int row = data.row(random.nextInt(data.size()));
    return roll == 9 ? new Edit.Move(row, value) : new Edit.Delete(row);
  }

  private static void checkPlayback(Lane lane, Built built, BuildTrace update) {
    assertThat(update.total())
        .as("%s", lane)
        .isEqualTo(built.updates().get(built.updates().size() - 1).distances());
    assertThat(update.frame(update.length()).root().size()).isEqualTo(built.space().size());
    for (int position = 1; position <= update.length(); position++) {
      BuildTrace.Frame frame = update.frame(position);
      assertThat(lane.structure().construction().lineFor(List.of(frame.step().cue())))
          .as("%s of %s", frame.step(), lane)
          .isPresent();
      assertThat(new Hierarchy(frame.root()).find(frame.step().element()))
          .as("%s of %s", frame.step(), lane)
          .isPresent();
    }
  }

  @ParameterizedTest
  @MethodSource("dynamic")
  void anUpdateCostsFarLessThanBuildingAgain(String id) {
    Dataset<double[]> data =
        Bench.DATA.edited(
            IntStream.rangeClosed(1, 100)
                .<Edit>mapToObj(
                    i -> i % 2 == 0 ? new Edit.Delete(i) : new Edit.Insert(i / 100.0 + ",0.5"))
                .toList());
    Built built = Built.of(Bench.lane(id), data.space("l2"), 1);
    assertThat(
            built.updates().stream()
                .mapToLong(cost -> cost.distances() + cost.pageAccesses())
                .average()
                .orElseThrow())
        .isBetween(1.0, data.size() / 10.0);
  }
}
