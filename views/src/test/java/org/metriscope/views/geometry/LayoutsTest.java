package org.metriscope.views.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.metriscope.model.Seeds;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Generated;
import org.metriscope.model.data.Places;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Projection;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.scenario.View;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Role;
import org.metriscope.views.stage.Exhibit;
import org.metriscope.views.stage.Look;
import org.metriscope.views.stage.PlaneFigure;

class LayoutsTest {
  @ParameterizedTest
  @EnumSource(
      value = Projection.class,
      names = {"PCA", "MDS", "FASTMAP"})
  void aTiltedPlaneIsRecoveredAndTheQueryLandsOnItsTwin(Projection method) {
    List<double[]> tilted =
        new Generated(Generated.Shape.UNIFORM, 300, 2, 1)
            .load().values().stream()
                .map(at -> new double[] {at[0], at[1], at[0] - 2 * at[1]})
                .toList();
    Dataset<double[]> data = Dataset.of("", Vectors.ofDimension(3), tilted);
    Projected layout = new Projected(Flattening.of(data.space("l2"), method), data.space("l2"));
    assertThat(layout.flattening().stress()).isLessThan(1e-4);
    assertThat(layout.place(data.text(7)).distance(layout.place(7))).isLessThan(1e-9);
  }

  @Test
  void aProjectionDrawsNoBallAndSaysItsStress() {
    Exhibit exhibit =
        Exhibit.of(
            Scenario.of(new Generated(Generated.Shape.UNIFORM, 50, 9, 1), "l2")
                .withTarget(new Target.Row(1))
                .withQuery(Query.inRange(1)),
            null);
    List<Mark> marks =
        new PlaneFigure(5)
            .draw(
                exhibit.moment(0, 9),
                exhibit.layout(),
                exhibit.query(),
                Look.of(View.START, exhibit),
                List.of(),
                1,
                400,
                400)
            .marks();
    assertThat(marks)
        .noneMatch(mark -> mark instanceof Mark.Line line && line.role() == Role.ANSWER)
        .anyMatch(
            mark ->
                mark instanceof Mark.Text text && text.text().matches("PCA.*stress 0\\.[3-5]\\d"));
  }

  /**
   * Places all over the globe, so that regions cross the seam and cover the poles; and a plane
   * under weights.
   */
  @ParameterizedTest
  @CsvSource({
    "vp,haversine",
    "gnat,haversine",
    "mtree,haversine",
    "vp,'wlp:2:9,1'",
    "bisector,'wlp:1:1,5'"
  })
  void regionsOnAMapAndUnderWeightsCoverJustThePlacesThatMeetTheirConstraints(
      String structure, String metric) {
    Random random = Seeds.random(3);
    List<double[]> places =
        Stream.generate(
                () ->
                    new double[] {180 * random.nextDouble() - 90, 360 * random.nextDouble() - 180})
            .limit(40)
            .toList();
    Exhibit exhibit =
        Exhibit.of(
            Scenario.of(
                    Dataset.of(
                        "",
                        metric.equals("haversine") ? new Places() : Vectors.ofDimension(2),
                        places),
                    metric)
                .withLanes(List.of(Lane.of(structure, Order.PAPER))),
            null);
    Layout layout = exhibit.layout();
    Viewport viewport = new Viewport(exhibit.fitted(), 600, 400);
    Regions regions = new Regions(layout, viewport, 10);
    Hierarchy hierarchy = exhibit.run().built().get(0).hierarchy();
    for (Element element :
        hierarchy.preorder().stream().filter(node -> node.kind() == Element.Kind.NODE).toList()) {
      Geometry region = regions.region(hierarchy, element);
      hierarchy
          .members(element)
          .forEach(
              object ->
                  assertThat(
                          region.distance(
                              Balls.FACTORY.createPoint(viewport.toScreen(layout.place(object)))))
                      .isLessThan(0.1));
      Envelope box = layout.extent();
      for (int sample = 0; sample < 60; sample++) {
        Coordinate place =
            new Coordinate(
                box.getMinX() + box.getWidth() * random.nextDouble(),
                box.getMinY() + box.getHeight() * random.nextDouble());
        Geometry pixel = Balls.FACTORY.createPoint(viewport.toScreen(place));
        boolean meets =
            hierarchy.pathTo(element).stream()
                .flatMap(above -> above.constraints().stream())
                .allMatch(
                    constraint ->
                        constraint.admits(
                            pivot -> layout.distance(layout.place(pivot), place).orElseThrow()));
        assertThat(region.covers(pixel) == meets || region.getBoundary().distance(pixel) < 1)
            .as("%s in %s", place, element.constraints())
            .isTrue();
      }
    }
  }
}
