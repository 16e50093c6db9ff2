package org.metriscope.model.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Edit;
import org.metriscope.model.data.Generated;
import org.metriscope.model.search.Query;
import org.metriscope.model.trace.Timeline;
import org.metriscope.model.trace.Trace;

class RunTest {
  private static final Scenario RACE =
      Scenario.of(new Generated(Generated.Shape.UNIFORM, 200, 2, 3), "l2")
          .withQuery(Query.nearest(4))
          .withTarget(new Target.Value("0.4,0.6"))
          .inBothOrders();

  @Test
  void lanesThatAreStillSearchingHaveSpentTheSame() {
    Run run = Run.of(RACE);
    Timeline timeline = run.timeline();
    for (int tick = 0; tick <= timeline.lastTick(); tick++) {
      for (int lane = 0; lane < 2; lane++) {
        Trace trace = run.traces().get(lane);
        assertThat(trace.spent(timeline.position(lane, tick)))
            .isEqualTo(Math.min(timeline.spent(tick), trace.total()));
      }
    }
    assertThat(timeline.position(1, timeline.lastTick())).isEqualTo(run.traces().get(1).length());
  }

  @Test
  void movingTheQueryKeepsTheIndexButAnotherMetricDoesNot() {
    Run first = Run.of(RACE);
    assertThat(first.built().get(1)).isSameAs(first.built().get(0));
    assertThat(Run.of(RACE.withTarget(new Target.Row(7)), first).built().get(0))
        .isSameAs(first.built().get(0));
    assertThat(Run.of(RACE.withMetric("l1"), first).built().get(0))
        .isNotSameAs(first.built().get(0));
  }

  @Test
  void editsKeepRowNumbers() {
    Dataset<?> data =
        Run.of(
                RACE.withEdit(new Edit.Delete(200))
                    .withEdit(new Edit.Insert("2,3"))
                    .withEdit(new Edit.Delete(1))
                    .withEdit(new Edit.Move(2, "5,6")))
            .data();
    assertThat(data.size()).isEqualTo(199);
    assertThat(data.label(198)).isEqualTo("p201");
    assertThat(data.text(data.objectInRow(2))).isEqualTo("5,6");
    assertThatThrownBy(() -> data.objectInRow(200))
        .hasMessage("There is no row 200: it was left out or deleted.");
  }

  @Test
  void aLongerRankingBeginsWithTheStepsOfAShorterOne() {
    Run three = Run.of(RACE.withQuery(Query.of(Query.Kind.RANK, 3)));
    Trace shorter = three.traces().get(0);
    Trace longer = Run.of(RACE.withQuery(Query.of(Query.Kind.RANK, 4)), three).traces().get(0);
    for (int position = 1; position < shorter.length(); position++) {
      assertThat(longer.step(position)).isEqualTo(shorter.step(position));
    }
  }

  @ParameterizedTest
  @EnumSource(Generated.Shape.class)
  void aGeneratorRepeatsItselfAndMakesDistinctPoints(Generated.Shape shape) {
    Dataset<double[]> data = new Generated(shape, 50, 3, 9).load();
    assertThat(data.values().toArray())
        .isEqualTo(new Generated(shape, 50, 3, 9).load().values().toArray());
    assertThat(IntStream.range(0, 50).mapToObj(data::text)).doesNotHaveDuplicates();
  }
}
