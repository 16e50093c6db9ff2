package org.metriscope.model.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Seeds;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Structure;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Edit;
import org.metriscope.model.data.Generated;
import org.metriscope.model.data.Source;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.search.Query;

/**
 * One structure built once, from one seed, and measured at each of some values of the sweep that
 * share it.
 */
record Trial(
    Experiment experiment,
    @Nullable Dataset<?> file,
    Experiment.Entrant entrant,
    List<String> values,
    int seed) {
  int size() {
    return Math.min(
        experiment.sweep().whole("size", values.get(0), experiment.data().size()),
        file == null ? Integer.MAX_VALUE : file.size());
  }

  int dimension() {
    return file == null
        ? experiment.sweep().whole("dimension", values.get(0), experiment.data().dimension())
        : file.domain() instanceof Vectors vectors ? vectors.dimension() : 1;
  }

  Lane lane() {
    return experiment.sweep().applied(entrant.lane(), values.get(0));
  }

  /** The first so many objects. */
  Source data(int count) {
    return file == null
        ? new Generated(requireNonNull(experiment.data().shape()), count, dimension(), seed)
        : first(count, file);
  }

  private static <T> Dataset<T> first(int count, Dataset<T> all) {
    return count >= all.size()
        ? all
        : new Dataset<>(all.name(), all.domain(), all.entries().subList(0, count), all.lastRow());
  }

  /** Values that follow the data: the generator's next points, or random rows of the file. */
  private List<String> likeTheData(int count) {
    Dataset<?> more = data(file == null ? size() + count : size()).load();
    return (file == null
            ? IntStream.range(size(), size() + count)
            : Seeds.random(seed).ints(count, 0, size()))
        .mapToObj(more::text)
        .toList();
  }

  private List<String> queries() {
    // A scan costs the same wherever the query is.
    int count = entrant.isReference() ? 1 : experiment.workload().count();
    if (experiment.workload().from() == Workload.Origin.DATA) {
      return likeTheData(count);
    }
    Dataset<?> anywhere = new Generated(Generated.Shape.UNIFORM, count, dimension(), -seed).load();
    return IntStream.range(0, count).mapToObj(anywhere::text).toList();
  }

  private Query query(String value) {
    return experiment.workload().at(experiment.sweep(), value, dimension());
  }

  /** This trial's first query, to be explored. */
  Scenario scenario() {
    return Scenario.of(data(size()), experiment.metric())
        .withSeed(seed)
        .withLanes(List.of(lane()))
        .withQuery(query(values.get(0)))
        .withTarget(new Target.Value(queries().get(0)))
        .withCosts(experiment.costs());
  }

  /** By value of the sweep. */
  Map<String, Map<Measure, Double>> run() {
    List<String> queries = queries();
    Dataset<?> data = data(size()).load();
    Map<Measure, Double> ofStructure = updateCosts(data);
    Built built = Built.of(lane(), data.space(experiment.metric()), seed);
    ofStructure.put(Measure.BUILD, (double) built.evaluations() / size());
    if (!lane().structure().is(Structure.Trait.DYNAMIC)) {
      ofStructure.put(Measure.UPDATE, (double) built.evaluations());
    }
    Map<Query, Map<Measure, Double>> byQuery = new HashMap<>();
    Map<String, Map<Measure, Double>> results = new HashMap<>();
    for (String value : values) {
      Map<Measure, Double> means =
          byQuery.computeIfAbsent(
              query(value),
              query -> new QueryCosts(experiment, built, lane().order(), query).mean(queries));
      means.putAll(ofStructure);
      means.keySet().removeIf(measure -> entrant.isReference() && !measure.hasReference());
      results.put(value, means);
    }
    return results;
  }

  boolean makesUpdates() {
    return lane().structure().is(Structure.Trait.DYNAMIC)
        && !Collections.disjoint(
            experiment.measures(), Set.of(Measure.UPDATE, Measure.UPDATE_PAGES));
  }

  /**
   * Grows the data by half, and then deletes as many objects as it first had, so that nodes both
   * split and merge.
   */
  private Map<Measure, Double> updateCosts(Dataset<?> data) {
    Map<Measure, Double> costs = new EnumMap<>(Measure.class);
    if (makesUpdates()) {
      List<Edit> edits =
          new ArrayList<>(likeTheData(size() / 2).stream().map(Edit.Insert::new).toList());
      Dataset<?> grown = data.edited(edits);
      IntStream.rangeClosed(1, size())
          .forEach(fromEnd -> edits.add(new Edit.Delete(grown.row(grown.size() - fromEnd))));
      List<Construction.Cost> updates =
          Built.of(lane(), data.edited(edits).space(experiment.metric()), seed).updates();
      costs.put(
          Measure.UPDATE,
          updates.stream().mapToLong(Construction.Cost::distances).average().orElseThrow());
      updates.stream().mapToLong(Construction.Cost::pageAccesses).average().stream()
          .filter(pages -> pages > 0)
          .forEach(pages -> costs.put(Measure.UPDATE_PAGES, pages));
    }
    return costs;
  }
}
