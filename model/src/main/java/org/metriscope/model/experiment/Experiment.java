package org.metriscope.model.experiment;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.InputException;
import org.metriscope.model.build.Pages;
import org.metriscope.model.data.Generated;
import org.metriscope.model.disk.CostModel;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;

/**
 * What to measure, and on what. Seeds count from 1; each gives other data, queries and random
 * choices.
 */
public record Experiment(
    String title,
    String about,
    Data data,
    String metric,
    List<Entrant> entrants,
    Workload workload,
    Sweep sweep,
    List<Measure> measures,
    int seeds,
    CostModel costs,
    List<Published> published) {
  private static final String REFERENCE = "linear scan";

  private static final int QUICK_SIZE = 2000;
  private static final int QUICK_QUERIES = 10;
  private static final int QUICK_SEEDS = 2;

  /** A structure with its settings, under the name that charts give it. */
  public record Entrant(String name, Lane lane) {
    /** Whether it is the scan that experiments add as a yardstick. */
    public boolean isReference() {
      return name.equals(REFERENCE);
    }
  }

  /** A generator, or else a file, of which so many rows are used at most. */
  public record Data(
      Generated.@Nullable Shape shape, @Nullable Path file, int size, int dimension) {}

  public Experiment {
    if (entrants.isEmpty() || measures.isEmpty()) {
      throw new InputException("An experiment needs a structure and something to measure.");
    }
    if (Stream.concat(entrants.stream().map(Entrant::name), Stream.of(REFERENCE)).distinct().count()
        <= entrants.size()) {
      throw new InputException(
          "Each structure needs a name of its own, other than '" + REFERENCE + "'.");
    }
    if (!Sweep.SETTINGS.contains(sweep.of())
        && entrants.stream().noneMatch(entrant -> sweep.rebuilds(entrant.lane()))) {
      throw new InputException(
          "None of the structures has a parameter '" + sweep.of() + "' to sweep.");
    }
    if (sweep.of().equals(workload.query().kind() == Query.Kind.RANGE ? "k" : "radius")) {
      throw new InputException(
          "A " + workload.query().kind().id() + " query has no " + sweep.of() + " to sweep.");
    }
    if (data.file() != null
        && (sweep.of().equals("dimension")
            || workload.from() == Workload.Origin.UNIFORM
            || workload.volume() > 0)) {
      throw new InputException(
          "With a file, the dimension is fixed, and the queries are its own rows with a plain range.");
    }
    for (String value : sweep.values()) {
      entrants.forEach(entrant -> sweep.applied(entrant.lane(), value));
      sweep.whole("size", value, 1);
      workload.at(sweep, value, sweep.whole("dimension", value, 1));
    }
  }

  /**
   * The structures, and then the scan if any measure has a use for it. Its pages are as large as
   * the first structure's.
   */
  public List<Entrant> withReference() {
    int pageSize =
        entrants.stream()
            .mapToInt(entrant -> entrant.lane().settings().get(Pages.SIZE))
            .filter(size -> size > 0)
            .findFirst()
            .orElse(0);
    Entrant reference =
        new Entrant(
            REFERENCE,
            Lane.of("scan", Order.PAPER).with(Pages.SIZE.name(), String.valueOf(pageSize)));
    return Stream.concat(
            entrants.stream(),
            Stream.of(reference).filter(scan -> measures.stream().anyMatch(Measure::hasReference)))
        .toList();
  }

  /** A small run of the same shape. Published figures do not apply to it. */
  public Experiment quick() {
    Sweep small = sweep;
    if (sweep.of().equals("size")) {
      int[] sizes =
          sweep.values().stream().mapToInt(value -> sweep.whole("size", value, 1)).toArray();
      double share = Math.min(1, (double) QUICK_SIZE / Arrays.stream(sizes).max().orElseThrow());
      small =
          new Sweep(
              "size",
              Arrays.stream(sizes)
                  .mapToObj(size -> String.valueOf(Math.max(1, Math.round(size * share))))
                  .distinct()
                  .toList());
    }
    return new Experiment(
        title + " (quick)",
        about,
        new Data(data.shape(), data.file(), Math.min(data.size(), QUICK_SIZE), data.dimension()),
        metric,
        entrants,
        new Workload(
            workload.query(),
            Math.min(workload.count(), QUICK_QUERIES),
            workload.from(),
            workload.volume()),
        small,
        measures,
        Math.min(seeds, QUICK_SEEDS),
        costs,
        List.of());
  }
}
