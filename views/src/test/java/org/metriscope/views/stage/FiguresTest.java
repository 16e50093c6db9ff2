package org.metriscope.views.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Envelope;
import org.metriscope.model.build.Structure;
import org.metriscope.model.data.Generated;
import org.metriscope.model.files.ScenarioFile;
import org.metriscope.model.files.TextFile;
import org.metriscope.model.scenario.Labelling;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Phase;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.structure.Catalogue;
import org.metriscope.model.trace.Trace;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.paint.Raster;

class FiguresTest {
  static Stream<String> structures() {
    return Catalogue.all().stream().map(Structure::id);
  }

  private static Exhibit exhibit(String structure, int size) {
    return Exhibit.of(
        Scenario.of(new Generated(Generated.Shape.CLUSTERS, size, 2, 1), "l2")
            .withLanes(List.of(Lane.of(structure, Order.BEST_FIRST)))
            .withQuery(Query.nearest(3))
            .withTarget(new Target.Value("0.5,0.5")),
        null);
  }

  private static Figure plane(Exhibit exhibit, int tick, double progress) {
    return new PlaneFigure(10)
        .draw(
            exhibit.moment(0, tick),
            exhibit.layout(),
            exhibit.query(),
            new Look(exhibit.fitted(), Look.AUTOMATIC, Labelling.ALL, List.of()),
            List.of(),
            progress,
            500,
            400);
  }

  private static <M extends Mark> Stream<M> marks(Figure figure, Class<M> type) {
    return figure.marks().stream().filter(type::isInstance).map(type::cast);
  }

  @ParameterizedTest
  @MethodSource("structures")
  void atEveryStepTheDotsAgreeWithTheTraceAndNoLabelsOverlap(String structure) {
    Exhibit exhibit = exhibit(structure, 30);
    Trace trace = exhibit.run().traces().get(0);
    for (int tick = 1; tick <= trace.length(); tick++) {
      Figure figure = plane(exhibit, tick, 1);
      assertThat(
              marks(figure, Mark.Dots.class)
                  .filter(dots -> dots.role() == Role.MEASURED || dots.role() == Role.ANSWER)
                  .mapToLong(dots -> dots.centres().size())
                  .sum())
          .isEqualTo(trace.spent(tick));
      List<Envelope> boxes =
          marks(figure, Mark.Text.class)
              .map(
                  text ->
                      new Envelope(
                          text.left(),
                          text.left() + text.type().width(text.text()),
                          text.y() - 0.8 * text.type().size(),
                          text.y()))
              .toList();
      assertThat(boxes)
          .isNotEmpty()
          .allMatch(box -> boxes.stream().filter(box::intersects).count() == 1);
    }
  }

  @ParameterizedTest
  @MethodSource("structures")
  void everyStepOfAConstructionHasWordsAndPicturesAndEndsAtTheBuildCost(String structure) {
    Exhibit exhibit = Exhibit.of(exhibit(structure, 25).scenario().withPhase(Phase.BUILD), null);
    PivotFigure pivotSpace = new PivotFigure(new PlaneFigure(10));
    for (int tick = 0; tick <= exhibit.run().timeline().lastTick(); tick++) {
      Showing showing = Showing.of(exhibit, tick);
      assertThat(showing.moment(0).caption().sentence()).endsWith(".");
      assertThat(plane(exhibit, tick, 0.5).marks()).isNotEmpty();
      assertThat(
              pivotSpace
                  .draw(
                      showing,
                      0,
                      new Look(exhibit.fitted(), 2, Labelling.STEP, List.of()),
                      Optional.empty(),
                      List.of(),
                      1,
                      300,
                      300)
                  .marks())
          .isNotEmpty();
      assertThat(
              Scrolled.structure(showing.moment(0), Scroll.FOLLOWING, List.of(), 300, 100)
                  .figure()
                  .marks())
          .isNotEmpty();
    }
    assertThat(Tally.of(Showing.of(exhibit, Integer.MAX_VALUE), 0).orElseThrow().spent())
        .isEqualTo(exhibit.run().built().get(0).evaluations());
  }

  @Test
  void theStepThatLosesANeighbourShowsThatNeighboursBound() {
    Exhibit exhibit =
        Exhibit.of(
            ScenarioFile.parse(
                    "roads", TextFile.read(Path.of("../sample-data/scenarios/roads.json")))
                .scenario(),
            null);
    Moment moment = exhibit.moment(0, exhibit.run().misses().get(0).get(0).position());
    assertThat(moment.caption().sentence()).startsWith("This step loses Willow");
    assertThat(moment.caption().formula()).contains("d(Birch,Willow)", "116");
    assertThat(moment.label(moment.current().orElseThrow().head())).isEqualTo("Willow");
  }

  @Test
  void aMeasuredDistanceGrowsAsItsStepAnimates() {
    Exhibit exhibit = exhibit("vp", 30);
    DoubleUnaryOperator length =
        progress ->
            marks(plane(exhibit, 2, progress), Mark.Line.class)
                .filter(line -> line.role() == Role.DISTANCE)
                .map(line -> line.outline().runs().get(0))
                .mapToDouble(xy -> Math.hypot(xy[2] - xy[0], xy[3] - xy[1]))
                .sum();
    assertThat(length.applyAsDouble(0.5))
        .isPositive()
        .isCloseTo(length.applyAsDouble(1) / 2, within(1e-6));
  }

  @Test
  void aLargeTreeFoldsToFitButKeepsEveryNodeThatTheSearchOpens() {
    Exhibit exhibit = exhibit("vp", 20_000);
    Moment moment = exhibit.moment(0, 0);
    TreeLayout layout = new TreeLayout(moment, 50, 10, Map.of());
    assertThat(layout.columns()).isLessThan(200);
    assertThat(layout.places().stream().map(place -> place.element))
        .containsAll(moment.hierarchy().preorder().stream().filter(moment::matters).toList());
  }

  @ParameterizedTest
  @MethodSource("structures")
  void noObjectsAndOneObjectDrawToo(String structure) {
    for (int size = 0; size <= 1; size++) {
      Exhibit exhibit = exhibit(structure, size);
      Figure figure = plane(exhibit, exhibit.run().timeline().lastTick(), 1);
      assertThat(marks(figure, Mark.Dots.class).filter(dots -> dots.role() == Role.ANSWER))
          .hasSize(size);
      assertThat(new Raster().render(figure, Theme.DARK, 2).getWidth()).isEqualTo(1000);
    }
  }
}
