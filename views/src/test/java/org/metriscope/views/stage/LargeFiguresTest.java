package org.metriscope.views.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.metriscope.model.data.Generated;
import org.metriscope.model.scenario.Labelling;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Role;

/** What a figure leaves out of large data, and that it says so. */
class LargeFiguresTest {
  private static final String THINNED = "each dot stands for those around it";
  private static final String UNSHADED = "small regions are not shaded";

  private static Exhibit exhibit(int size, int k) {
    return Exhibit.of(
        Scenario.of(new Generated(Generated.Shape.UNIFORM, size, 2, 1), "l2")
            .withLanes(List.of(Lane.of("vp", Order.BEST_FIRST)))
            .withQuery(Query.nearest(k))
            .withTarget(new Target.Value("0.5,0.5")),
        null);
  }

  private static Figure fileAt(Exhibit exhibit, int tick) {
    return drawn(PlaneFigure.forFile(), exhibit, tick);
  }

  private static Figure drawn(PlaneFigure plane, Exhibit exhibit, int tick) {
    return plane.draw(
        exhibit.moment(0, tick),
        exhibit.layout(),
        exhibit.query(),
        new Look(exhibit.fitted(), Look.AUTOMATIC, Labelling.STEP, List.of()),
        List.of(),
        1,
        500,
        400);
  }

  private static <M extends Mark> Stream<M> marks(Figure figure, Class<M> type) {
    return figure.marks().stream().filter(type::isInstance).map(type::cast);
  }

  private static int dots(Figure figure, Role role) {
    return marks(figure, Mark.Dots.class)
        .filter(dots -> dots.role() == role)
        .mapToInt(dots -> dots.centres().size())
        .sum();
  }

  private static List<String> texts(Figure figure) {
    return marks(figure, Mark.Text.class).map(Mark.Text::text).toList();
  }

  @Test
  void aFileOfManyObjectsHoldsFewDotsButKeepsTheAnswer() {
    Exhibit exhibit = exhibit(60_000, 1);
    Figure figure = fileAt(exhibit, exhibit.run().timeline().lastTick());
    assertThat(dots(figure, Role.RULED_OUT)).isBetween(2000, 5000);
    assertThat(dots(figure, Role.ANSWER)).isOne();
    assertThat(texts(figure)).contains(THINNED).doesNotContain(UNSHADED);
  }

  @Test
  void aFileOfFewObjectsLeavesNothingOut() {
    assertThat(texts(fileAt(exhibit(3000, 1), 5))).doesNotContain(THINNED, UNSHADED);
  }

  @Test
  void onScreenTheBoundariesLieOverACrowdAndUnderTheAnswer() {
    Exhibit exhibit = exhibit(60_000, 1);
    List<Role> roles =
        drawn(new PlaneFigure(10), exhibit, exhibit.run().timeline().lastTick()).marks().stream()
            .flatMap(
                mark ->
                    mark instanceof Mark.Dots dots
                        ? Stream.of(dots.role())
                        : mark instanceof Mark.Line line && line.role() == Role.BOUNDARY
                            ? Stream.of(Role.BOUNDARY)
                            : Stream.empty())
            .distinct()
            .toList();
    assertThat(roles).containsSubsequence(Role.RULED_OUT, Role.BOUNDARY, Role.ANSWER);
  }

  @Test
  void aLongSearchShadesSomeOfItsRegionsAndSaysSo() {
    Exhibit exhibit = exhibit(20_000, 10_000);
    int tick = exhibit.run().timeline().lastTick() / 2;
    assertThat(exhibit.moment(0, tick).shadings(element -> true)).hasSizeBetween(1, 501);
    assertThat(texts(fileAt(exhibit, tick))).contains(UNSHADED);
  }
}
