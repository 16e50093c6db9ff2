package org.metriscope.model.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.data.DataKind;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.files.DataFile;
import org.metriscope.model.files.ImportOptions;
import org.metriscope.model.scenario.Scenario;

/**
 * Runs an experiment's trials on several threads. Each trial has its own seed and shares nothing
 * that changes, so the results do not depend on how many.
 */
public final class Runner {
  private static final double USABLE_HEAP = 0.8;
  private static final double MEGABYTE = 1 << 20;

  private final Experiment experiment;
  private final @Nullable Dataset<?> file;

  /** Reads the experiment's data file, if it has one. */
  public Runner(Experiment experiment) {
    this.experiment = experiment;
    Path path = experiment.data().file();
    this.file =
        path == null
            ? null
            : DataFile.read(path, ImportOptions.GUESS.withKind(kindOf(experiment.metric()))).data();
    if (file != null && file.size() == 0) {
      throw new InputException(file.name() + " has no objects.");
    }
  }

  private static DataKind kindOf(String metric) {
    return Arrays.stream(DataKind.values())
        .filter(kind -> kind.option(metric).isPresent())
        .findFirst()
        .orElse(DataKind.POINTS);
  }

  /** Seed by seed, so that every curve shows early. */
  private List<Trial> trials() {
    List<Trial> trials = new ArrayList<>();
    for (int seed = 1; seed <= experiment.seeds(); seed++) {
      for (Experiment.Entrant entrant : experiment.withReference()) {
        List<String> values = experiment.sweep().values();
        for (List<String> together :
            experiment.sweep().rebuilds(entrant.lane())
                ? values.stream().map(List::of).toList()
                : List.of(values)) {
          trials.add(new Trial(experiment, file, entrant, together, seed));
        }
      }
    }
    return trials;
  }

  /** The first query behind a result, with the first seed. */
  public Scenario scenario(Cell cell) {
    Experiment.Entrant entrant =
        experiment.withReference().stream()
            .filter(named -> named.name().equals(cell.structure()))
            .findFirst()
            .orElseThrow();
    return new Trial(experiment, file, entrant, List.of(cell.value()), 1).scenario();
  }

  /** Uses every core that there is memory for. */
  public Results run(Consumer<Results> progress) {
    return run(
        Runtime.getRuntime().availableProcessors(), Runtime.getRuntime().maxMemory(), progress);
  }

  /** Tells {@code progress} of the results so far, on this thread. Interrupt it to cancel. */
  public Results run(int mostThreads, long heap, Consumer<Results> progress) {
    List<Trial> trials = trials();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            Math.min(mostThreads, trialsThatFit(trials, heap)),
            task -> {
              Thread worker = new Thread(task, "experiment");
              worker.setDaemon(true);
              return worker;
            });
    try {
      CompletionService<UnaryOperator<Results>> finished = new ExecutorCompletionService<>(pool);
      for (Trial trial : trials) {
        var unused =
            finished.submit(
                () -> {
                  Map<String, Map<Measure, Double>> measured = trial.run();
                  return before -> before.with(trial, measured);
                });
      }
      Results results = Results.none(experiment, trials.size());
      progress.accept(results);
      while (results.done() < results.trials()) {
        results = finished.take().get().apply(results);
        progress.accept(results);
      }
      return results;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  private static int trialsThatFit(List<Trial> trials, long heap) {
    double most = 1;
    for (Trial trial : trials.stream().filter(first -> first.seed() == 1).toList()) {
      most = Math.max(most, Footprint.bytes(trial));
      if (most > USABLE_HEAP * heap) {
        throw new InputException(
            trial.entrant().name()
                + " on "
                + Decimals.count(trial.size(), "object")
                + " needs about "
                + Decimals.count(Math.round(most / USABLE_HEAP / MEGABYTE))
                + " MB, and Java has "
                + Decimals.count(Math.round(heap / MEGABYTE))
                + " MB. Use fewer objects, or give Java more with -Xmx.");
      }
    }
    return (int) (USABLE_HEAP * heap / most);
  }
}
