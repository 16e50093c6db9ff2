package org.metriscope.model.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.build.Settings;
import org.metriscope.model.build.Structure;
import org.metriscope.model.search.Order;
import org.metriscope.model.structure.Catalogue;

/** Every structure on one query, ranked by the distances that it takes. */
public record Scoreboard(Scenario scenario, List<Score> scores) {
  private static final int MOST_OBJECTS = 50_000;

  /**
   * One structure's costs. It has the settings of a stage that shows it, and otherwise its
   * defaults.
   */
  public record Score(Lane lane, Built built, int evaluations) {}

  /** Reuses the structures of an earlier board. One that cannot take this data is left out. */
  public static Scoreboard of(Run run, @Nullable Scoreboard earlier) {
    if (run.data().size() > MOST_OBJECTS) {
      throw new InputException(
          "The scoreboard builds every structure, so it takes at most "
              + Decimals.count(MOST_OBJECTS, "object")
              + ".");
    }
    Scenario scenario = run.scenario();
    String at = run.queryValue().orElseThrow();
    List<Score> reusable =
        earlier != null && earlier.scenario.sharesSpace(scenario) ? earlier.scores : List.of();
    List<Score> scores = new ArrayList<>();
    for (Structure structure : Catalogue.all()) {
      Lane lane =
          scenario.lanes().stream()
              .filter(shown -> shown.structure().equals(structure))
              .findFirst()
              .orElse(new Lane(structure, Settings.DEFAULTS, Order.BEST_FIRST))
              .withOrder(scenario.lanes().get(0).order());
      run.builtFor(scenario, lane)
          .or(
              () ->
                  reusable.stream()
                      .filter(score -> score.lane.buildsLike(lane))
                      .map(Score::built)
                      .findFirst())
          .or(() -> build(lane, run))
          .ifPresent(
              built ->
                  scores.add(
                      new Score(
                          lane,
                          built,
                          built.search(lane.order(), scenario.query(), at).evaluations())));
    }
    scores.sort(
        Comparator.comparingInt(Score::evaluations)
            .thenComparingLong(score -> score.built.evaluations()));
    return new Scoreboard(scenario, List.copyOf(scores));
  }

  private static Optional<Built> build(Lane lane, Run run) {
    try {
      return Optional.of(
          Built.of(lane, run.data().space(run.scenario().metric()), run.scenario().seed()));
    } catch (InputException unsuited) {
      return Optional.empty();
    }
  }
}
