package org.metriscope.views.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.metriscope.model.Seeds;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.data.Generated;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.search.Order;
import org.metriscope.model.space.Distances;
import org.metriscope.model.space.Minkowski;
import org.metriscope.model.structure.Catalogue;
import org.metriscope.views.stage.Exhibit;

/**
 * The drawn regions of every structure, under every kind of Lp metric, against their constraints.
 */
class RegionsTest {
  /** How far a polygon may stray from the true curve, in pixels. */
  private static final double SLACK = 0.5;

  static Stream<Arguments> cases() {
    return Catalogue.all().stream()
        .flatMap(
            structure ->
                Stream.of("l1", "l2", "linf", "lp:3", "lp:1.3")
                    .map(metric -> Arguments.of(structure.id(), metric)));
  }

  private record Drawn(Layout layout, Hierarchy hierarchy, Viewport viewport, Regions regions) {
    boolean admits(Constraint constraint, Coordinate place) {
      return constraint.admits(from(place));
    }

    Distances from(Coordinate place) {
      return new Distances() {
        @Override
        public double to(int pivot) {
          return layout.distance(layout.place(pivot), place).orElseThrow();
        }

        @Override
        public double[] coordinates() {
          return new double[] {place.x, place.y};
        }
      };
    }

    double gap(Element element, Coordinate world) {
      Geometry region = regions.region(hierarchy, element);
      Point point = Balls.FACTORY.createPoint(viewport.toScreen(world));
      return region.isEmpty() ? Double.POSITIVE_INFINITY : region.distance(point);
    }
  }

  /**
   * Every shape of data, the grid with all its ties included, each with random choices among the
   * settings.
   */
  private static List<Drawn> drawings(String structure, String metric, double zoom) {
    Random random = Seeds.random(structure.length() + 31L * metric.length());
    List<Drawn> drawings = new ArrayList<>();
    for (Generated.Shape shape : Generated.Shape.values()) {
      Lane lane = Lane.of(structure, Order.BEST_FIRST);
      for (Parameter<?> parameter : lane.structure().parameters()) {
        if (parameter instanceof Parameter.OneOf<?> oneOf) {
          lane =
              lane.with(oneOf.name(), oneOf.choices().get(random.nextInt(oneOf.choices().size())));
        }
      }
      Exhibit exhibit =
          Exhibit.of(
              Scenario.of(new Generated(shape, 49, 2, random.nextLong()), metric)
                  .withLanes(List.of(lane)),
              null);
      Viewport viewport =
          new Viewport(
              exhibit.fitted().zoomed(zoom, exhibit.layout().place(7), exhibit.fitted()), 500, 400);
      Layout layout = exhibit.layout();
      drawings.add(
          new Drawn(
              layout,
              exhibit.run().built().get(0).hierarchy(),
              viewport,
              new Regions(layout, viewport, 10)));
    }
    return drawings;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachObjectLiesInsideTheRegionOfEveryNodeAboveIt(String structure, String metric) {
    for (double zoom : new double[] {1, 5000}) {
      for (Drawn drawn : drawings(structure, metric, zoom)) {
        for (Element element :
            drawn.hierarchy().preorder().stream().filter(node -> !node.isObjectEntry()).toList()) {
          drawn
              .hierarchy()
              .members(element)
              .mapToObj(drawn.layout()::place)
              .filter(place -> drawn.viewport().page(0).contains(drawn.viewport().toScreen(place)))
              .forEach(
                  place ->
                      assertThat(drawn.gap(element, place))
                          .as("%s in %s", place, element.constraints())
                          .isLessThan(0.01));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aRegionCoversTheSampledPlacesThatMeetItsConstraintsAndNoOthers(
      String structure, String metric) {
    Random random = Seeds.random(1);
    for (Drawn drawn : drawings(structure, metric, 1)) {
      for (Element element :
          drawn.hierarchy().preorder().stream().filter(node -> !node.isObjectEntry()).toList()) {
        if (drawn.regions().isHull(element)) {
          continue;
        }
        List<Constraint> constraints =
            drawn.hierarchy().pathTo(element).stream()
                .flatMap(above -> above.constraints().stream())
                .toList();
        Envelope near =
            drawn.regions().region(drawn.hierarchy(), element).getEnvelopeInternal().copy();
        near.expandBy(10);
        for (int sample = 0; sample < 30; sample++) {
          Envelope box =
              (sample % 3 == 0 ? drawn.viewport().page(0) : near)
                  .intersection(drawn.viewport().page(0));
          double x = box.getMinX() + random.nextDouble() * box.getWidth();
          double y = box.getMinY() + random.nextDouble() * box.getHeight();
          double gap = drawn.gap(element, drawn.viewport().toWorld(x, y));
          if (constraints.stream()
              .allMatch(constraint -> drawn.admits(constraint, drawn.viewport().toWorld(x, y)))) {
            assertThat(gap).as("a member is drawn outside %s", constraints).isLessThan(SLACK);
          } else if (gap == 0) {
            assertThat(constraints)
                .as("a place is wrongly drawn inside")
                .allMatch(constraint -> holdsNear(drawn, constraint, x, y));
          }
        }
      }
    }
  }

  /**
   * A shell may be thinner than the slack, so it is judged by its bound; a side of a bisector by
   * samples.
   */
  private static boolean holdsNear(Drawn drawn, Constraint constraint, double x, double y) {
    Coordinate place = drawn.viewport().toWorld(x, y);
    if (constraint instanceof Closer) {
      return IntStream.range(0, 16)
          .anyMatch(
              i ->
                  drawn.admits(
                      constraint,
                      drawn.viewport().toWorld(x + SLACK * Math.cos(i), y + SLACK * Math.sin(i))));
    }
    return constraint.lowerBound(drawn.from(place)) * drawn.viewport().scale() < SLACK;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void inPivotSpaceTooEachObjectLiesInsideTheRegionsAboveIt(String structure, String metric) {
    Built built =
        Run.of(
                Scenario.of(new Generated(Generated.Shape.CLUSTERS, 40, 2, 1), metric)
                    .withLanes(List.of(Lane.of(structure, Order.BEST_FIRST))))
            .built()
            .get(0);
    List<Integer> axes = PivotSpace.axes(built.hierarchy(), List.of());
    PivotSpace layout = new PivotSpace(built, axes.get(0), axes.get(1), String::valueOf);
    Viewport viewport = new Viewport(Camera.around(layout.extent()), 400, 400);
    Drawn drawn = new Drawn(layout, built.hierarchy(), viewport, new Regions(layout, viewport, 10));
    for (Element element : built.hierarchy().preorder()) {
      built
          .hierarchy()
          .members(element)
          .forEach(object -> assertThat(drawn.gap(element, layout.place(object))).isLessThan(0.01));
    }
  }

  @Test
  void anOutlineFollowsThePannedView() {
    Drawn drawn = drawings("vp", "l2", 1).get(0);
    Geometry region = drawn.regions.region(drawn.hierarchy, drawn.hierarchy.root().child(0));
    double before = drawn.regions.outline(region).runs().get(0)[0];
    Viewport panned = new Viewport(drawn.viewport.camera().moved(0.01, 0), 500, 400);
    drawn.regions.moveTo(drawn.layout, panned);
    assertThat(drawn.regions.outline(region).runs().get(0)[0] - before)
        .isCloseTo(panned.x(0) - drawn.viewport.x(0), within(1e-9))
        .isNotZero();
  }

  @Test
  void anElementsRegionIsCutByItsAncestorsInTheHierarchyAskedAbout() {
    Drawn drawn = drawings("vp", "l2", 1).get(0);
    Element outer = drawn.hierarchy.root().child(0).child(1);
    Element bare =
        new Element(
            drawn.hierarchy.root().id(),
            Element.Kind.NODE,
            List.of(),
            new int[0],
            new int[0],
            List.of(outer));
    assertThat(drawn.regions.region(drawn.hierarchy, outer).getArea())
        .isLessThan(drawn.regions.region(new Hierarchy(bare), outer).getArea());
  }

  @Test
  void underL1TheQuadrantsOfTiesGoToThePivotThatTakesThem() {
    Envelope page = new Envelope(-100, 100, -100, 100);
    Function<Boolean, Geometry> side =
        takesTies ->
            Overlay.intersect(
                Balls.FACTORY.toGeometry(page),
                new Bisector(
                        Minkowski.L1,
                        new Closer(0, 1, takesTies),
                        new Coordinate(-20, -20),
                        new Coordinate(20, 20))
                    .side(page));
    assertThat(side.apply(true).getArea() - side.apply(false).getArea())
        .isCloseTo(2 * 80 * 80, within(100.0));
  }

  @Test
  void theTrueGapToABisectorIsItsPerpendicular() {
    Coordinate foot =
        new Bisector(
                Minkowski.L2, new Closer(0, 1, true), new Coordinate(-1, 0), new Coordinate(1, 0))
            .nearestTo(new Coordinate(3, 7));
    assertThat(foot.distance(new Coordinate(0, 7))).isLessThan(0.01);
  }

  @Test
  void ballsAreDiamondsAndSquaresWithExactCorners() {
    Envelope page = new Envelope(-200, 200, -200, 200);
    assertThat(Balls.shell(Minkowski.L1, new Coordinate(0, 0), 0, 100, page).getArea())
        .isCloseTo(20_000, within(100.0));
    assertThat(Balls.shell(Minkowski.L2, new Coordinate(0, 0), 50, 100, page).getArea())
        .isCloseTo(Math.PI * 7500, within(200.0));
    assertThat(Balls.shell(Minkowski.LINF, new Coordinate(0, 0), 0, 100, page).getArea())
        .isCloseTo(40_000, within(200.0));
  }
}
