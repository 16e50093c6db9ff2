package org.metriscope.model.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.metriscope.model.build.Structure;
import org.metriscope.model.harness.Trials.Trial;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;
import org.metriscope.model.search.Step;
import org.metriscope.model.space.Metric;
import org.metriscope.model.space.Space;
import org.metriscope.model.trace.Trace;

/** What must hold of every search on every structure. */
@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class SearchPropertiesTest {
  @Property(seed = "1", tries = 600)
  void everyOrderGivesTheScansAnswer(@ForAll long seed) {
    for (Trial trial : Trials.forEachStructure(seed)) {
      org.assertj.core.api.Assertions.assertThatCode(
              () -> trial.sample().verify(trial.lane(), trial.build(), trial.query(), trial.at()))
          .as("%s", trial)
          .doesNotThrowAnyException();
    }
  }

  @Property(seed = "2")
  void everyObjectIsStoredOnceAndMeetsTheConstraintsAboveIt(@ForAll long seed) {
    for (Trial trial : Trials.forEachStructure(seed)) {
      Built built = trial.build();
      Hierarchy hierarchy = built.hierarchy();
      List<double[]> points = trial.sample().points();
      IntStream stored = hierarchy.members(hierarchy.root()).sorted();
      assertThat(
              (trial.lane().structure().is(Structure.Trait.REDUNDANT) ? stored.distinct() : stored)
                  .toArray())
          .as("%s", trial)
          .isEqualTo(IntStream.range(0, points.size()).toArray());
      for (Element element : hierarchy.preorder()) {
        hierarchy
            .members(element)
            .forEach(
                object ->
                    assertThat(element.constraints())
                        .as("%s", trial)
                        .allMatch(
                            constraint -> constraint.admits(built.space().uncountedFrom(object))));
      }
    }
  }

  @Property(seed = "3")
  void bestFirstNeverEvaluatesMoreThanDepthFirst(@ForAll long seed) {
    for (Trial trial : Trials.forEachExactStructure(seed)) {
      Built built = trial.build();
      // A matrix's bounds depend on what was measured before, so no order is optimal.
      if (built.index().matrix().isPresent()) {
        continue;
      }
      assertThat(built.search(Order.BEST_FIRST, trial.query(), trial.value()).evaluations())
          .as("%s", trial)
          .isLessThanOrEqualTo(
              built.search(Order.DEPTH_FIRST, trial.query(), trial.value()).evaluations());
    }
  }

  @Property(seed = "4")
  void bestFirstAndRankingEvaluateJustWhatARangeQueryOfTheFinalRadiusDoes(@ForAll long seed) {
    for (Trial trial : Trials.forEachExactStructure(seed)) {
      int k = Math.min(trial.query().k(), trial.sample().points().size());
      Built built = trial.build();
      if (k > 0 && built.index().matrix().isEmpty()) {
        double radius = trial.sample().expected(Query.nearest(k), trial.at()).get(k - 1).distance();
        Set<Integer> byRange = measured(built, Order.DEPTH_FIRST, Query.inRange(radius), trial);
        assertThat(measured(built, Order.BEST_FIRST, Query.nearest(k), trial))
            .as("%s", trial)
            .isEqualTo(byRange);
        assertThat(measured(built, Order.BEST_FIRST, Query.of(Query.Kind.RANK, k), trial))
            .as("%s", trial)
            .isEqualTo(byRange);
      }
    }
  }

  private static Set<Integer> measured(Built built, Order order, Query query, Trial trial) {
    Set<Integer> objects = new HashSet<>();
    Search.run(
        built.index(),
        order,
        query,
        built.space().uncountedFrom(trial.value()),
        step -> {
          if (step instanceof Step.Measured found) {
            objects.add(found.object());
          }
        });
    return objects;
  }

  @Property(seed = "5")
  void theCountersEqualTheCallsThatAWrappedMetricSees(@ForAll long seed) {
    for (Trial trial : Trials.forEachStructure(seed)) {
      AtomicLong calls = new AtomicLong();
      Metric<double[]> plain = trial.sample().distance();
      Space<double[]> watched =
          trial
              .sample()
              .space(
                  new Metric<>() {
                    @Override
                    public double distance(double[] a, double[] b) {
                      calls.incrementAndGet();
                      return plain.distance(a, b);
                    }

                    @Override
                    public Optional<Metric<double[]>> asNorm() {
                      return plain.asNorm();
                    }
                  });
      assertThat(Built.record(trial.lane(), watched, 1).total())
          .as("%s", trial)
          .isEqualTo(calls.getAndSet(0));
      Built built = Built.of(trial.lane(), watched, 1);
      assertThat(built.evaluations()).as("%s", trial).isEqualTo(calls.getAndSet(0));
      for (Order order : Order.values()) {
        Trace trace = built.trace(order, trial.query(), trial.value());
        assertThat(trace.total())
            .as("%s", trial)
            .isEqualTo(calls.getAndSet(0))
            .isEqualTo(trace.result().evaluations());
        assertThat(built.search(order, trial.query(), trial.value())).isEqualTo(trace.result());
        assertThat(calls.getAndSet(0)).isEqualTo(trace.total());
      }
    }
  }

  @Property(seed = "6")
  void approximateAnswersAreWithinTheirFactor(@ForAll long seed) {
    double factor = 1.5;
    for (Trial trial : Trials.forEachExactStructure(seed)) {
      Built built = trial.build();
      Query query = trial.query().withEpsilon(factor - 1);
      List<Neighbour> exact = trial.sample().expected(trial.query(), trial.at());
      for (Order order : Order.values()) {
        List<Neighbour> found = built.search(order, query, trial.value()).neighbours();
        if (query.kind() == Query.Kind.RANGE) {
          assertThat(exact).containsAll(found);
          assertThat(found)
              .containsAll(
                  exact.stream()
                      .filter(near -> near.distance() * factor <= query.range())
                      .toList());
          continue;
        }
        assertThat(found).as("%s", trial).hasSameSizeAs(exact).doesNotHaveDuplicates();
        for (int i = 0; i < exact.size(); i++) {
          double best = exact.get(i).distance();
          assertThat(found.get(i).distance())
              .as("%s", trial)
              .isBetween(best / factor, best * factor);
        }
      }
    }
  }
}
