package org.metriscope.model.experiment;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Miss;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;
import org.metriscope.model.search.Step;

/** What one kind of query costs on one built structure. */
record QueryCosts(Experiment experiment, Built built, Order order, Query query) {
  /** Follows a search, and keeps the most branches that waited at once. */
  private static final class QueueWatch implements Consumer<Step> {
    private final Set<Element> waiting = new HashSet<>();
    private int most;

    @Override
    public void accept(Step step) {
      if (step instanceof Step.Queued queued) {
        queued.branches().forEach(branch -> waiting.add(branch.element()));
        most = Math.max(most, waiting.size());
      } else if (step instanceof Step.Pruned pruned) {
        pruned.branches().forEach(branch -> waiting.remove(branch.element()));
      } else if (step instanceof Step.Opened opened) {
        waiting.remove(opened.branch().element());
      }
    }
  }

  /** A measure that does not apply, such as pages with no disk, is left out. */
  Map<Measure, Double> mean(List<String> queries) {
    Map<Measure, Double> totals = new EnumMap<>(Measure.class);
    for (String at : queries) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      measure(at, (measure, amount) -> totals.merge(measure, amount, Double::sum));
    }
    totals.replaceAll((measure, total) -> total / queries.size());
    return totals;
  }

  private void measure(String at, ObjDoubleConsumer<Measure> add) {
    QueueWatch queue = experiment.measures().contains(Measure.QUEUE) ? new QueueWatch() : null;
    Search.Result result =
        Search.run(built.index(), order, query, built.space().uncountedFrom(at), queue);
    add.accept(Measure.DISTANCES, result.evaluations());
    add.accept(Measure.NEIGHBOURS, result.neighbours().size());
    if (built.index().paging().isPresent()) {
      add.accept(Measure.PAGES, result.work().pages());
      add.accept(
          Measure.TIME, 1000 * experiment.costs().seconds(result.evaluations(), result.work()));
    }
    if (queue != null) {
      add.accept(Measure.QUEUE, queue.most);
    }
    if (experiment.measures().contains(Measure.RECALL)) {
      add.accept(
          Measure.RECALL,
          Miss.recall(result, query, Miss.missed(result, query, built.space(), at).size()));
    }
  }
}
