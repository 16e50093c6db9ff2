package org.metriscope.model.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.space.Distances;
import org.metriscope.model.trace.Timeline;
import org.metriscope.model.trace.Trace;

/** A scenario carried out: its data loaded, its structures built and its searches recorded. */
public record Run(
    Scenario scenario, Dataset<?> data, List<Built> built, List<Trace> traces, Timeline timeline) {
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
    Target at = scenario.at();
    Distances fromQuery =
        at == null ? null : data.distancesFrom(at.valueIn(data), scenario.metric());
    List<Built> built = new ArrayList<>();
    List<Trace> traces = new ArrayList<>();
    for (Lane lane : scenario.lanes()) {
      Built index =
          !built.isEmpty() && lane.buildsLike(scenario.lanes().get(0))
              ? built.get(0)
              : Optional.ofNullable(reusable)
                  .flatMap(run -> run.builtFor(scenario, lane))
                  .orElseGet(
                      () ->
                          Built.of(
                              lane.structure(),
                              lane.settings(),
                              data.space(scenario.metric()),
                              scenario.seed()));
      built.add(index);
      if (fromQuery != null) {
        traces.add(index.trace(lane.order(), scenario.query(), fromQuery));
      }
    }
    return new Run(scenario, data, List.copyOf(built), List.copyOf(traces), new Timeline(traces));
  }

  private Optional<Built> builtFor(Scenario other, Lane lane) {
    boolean sameSpace = scenario.metric().equals(other.metric()) && scenario.seed() == other.seed();
    return IntStream.range(0, built.size())
        .filter(i -> sameSpace && scenario.lanes().get(i).buildsLike(lane))
        .mapToObj(built::get)
        .findFirst();
  }

  public int lanes() {
    return built.size();
  }

  /** A lane's search, unless the scenario has no query. */
  public Optional<Trace> trace(int lane) {
    return traces.isEmpty() ? Optional.empty() : Optional.of(traces.get(lane));
  }

  /** The query object as text, if there is one. */
  public Optional<String> queryValue() {
    return Optional.ofNullable(scenario.at()).map(at -> at.valueIn(data));
  }
}
