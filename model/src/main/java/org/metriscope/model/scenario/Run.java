package org.metriscope.model.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Headway;
import org.metriscope.model.build.Structure;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.MetricOption;
import org.metriscope.model.space.Space;
import org.metriscope.model.trace.BuildTrace;
import org.metriscope.model.trace.Timeline;
import org.metriscope.model.trace.Trace;

/**
 * A scenario carried out: its data loaded, its structures built, and its searches or constructions
 * recorded.
 */
public record Run(
    Scenario scenario,
    Dataset<?> data,
    List<Built> built,
    List<Trace> traces,
    List<BuildTrace> constructions,
    Timeline timeline,
    List<List<Miss>> misses) {
  public static Run of(Scenario scenario) {
    return of(scenario, null);
  }

  /**
   * Reuses the data and structures of an earlier run where it can, so that a moved query is quick.
   */
  public static Run of(Scenario scenario, @Nullable Run earlier) {
    Run reusable = earlier != null && earlier.scenario.sharesData(scenario) ? earlier : null;
    Dataset<?> data =
        reusable != null ? reusable.data : scenario.data().load().edited(scenario.edits());
    Space<?> space = data.space(scenario.metric());
    Target at = scenario.phase() == Phase.SEARCH ? scenario.at() : null;
    List<Built> built = new ArrayList<>();
    List<Trace> traces = new ArrayList<>();
    List<BuildTrace> constructions = new ArrayList<>();
    for (Lane lane : scenario.shownLanes()) {
      if (scenario.phase() == Phase.BUILD) {
        constructions.add(Built.record(lane, space, scenario.seed()));
      }
      if (scenario.phase() == Phase.UPDATE) {
        constructions.add(Built.recordUpdate(lane, space, scenario.seed()));
      }
      Built index =
          !built.isEmpty() && lane.buildsLike(scenario.lanes().get(0))
              ? built.get(0)
              : Optional.ofNullable(reusable)
                  .flatMap(run -> run.builtFor(scenario, lane))
                  .orElseGet(() -> Built.of(lane, space, scenario.seed()));
      built.add(index);
      if (at != null) {
        Headway.report("Searching", Headway.UNKNOWN);
        traces.add(index.trace(lane.order(), scenario.query(), at.valueIn(data)));
      }
    }
    return new Run(
        scenario,
        data,
        List.copyOf(built),
        List.copyOf(traces),
        List.copyOf(constructions),
        new Timeline(traces.isEmpty() ? constructions : traces),
        IntStream.range(0, traces.size())
            .mapToObj(
                lane ->
                    at != null && mayMiss(data, scenario, lane)
                        ? Miss.of(traces.get(lane), space, at.valueIn(data))
                        : List.<Miss>of())
            .toList());
  }

  /**
   * Whether a lane could lose a neighbour unasked: its structure is inexact, or the distance may be
   * no metric.
   */
  public static boolean mayMiss(Dataset<?> data, Scenario scenario, int lane) {
    return scenario.lanes().get(lane).structure().is(Structure.Trait.INEXACT)
        || (data.axioms(scenario.metric()) != MetricOption.Axioms.HOLD
            && scenario.query().epsilon() == 0);
  }

  /** The structure that this run has built already, if it is the one that a lane needs. */
  Optional<Built> builtFor(Scenario other, Lane lane) {
    return IntStream.range(0, built.size())
        .filter(i -> scenario.sharesSpace(other) && scenario.lanes().get(i).buildsLike(lane))
        .mapToObj(built::get)
        .findFirst();
  }

  public int lanes() {
    return built.size();
  }

  /** A lane's search, if that is what the scenario shows. */
  public Optional<Trace> trace(int lane) {
    return traces.stream().skip(lane).findFirst();
  }

  /** A lane's construction, if that is what the scenario shows. */
  public Optional<BuildTrace> construction(int lane) {
    return constructions.stream().skip(lane).findFirst();
  }

  /** The query object as text, if there is one. */
  public Optional<String> queryValue() {
    return Optional.ofNullable(scenario.at()).map(at -> at.valueIn(data));
  }

  public String label(int object) {
    return data.label(object);
  }
}
