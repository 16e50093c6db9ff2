package org.metriscope.bench.search;

import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What two tasks took, one right after the other, in microseconds. */
record Times(double first, double second) {
  private static final int WARM_UP_PAIRS = 5;
  private static final int PAIRS = 5;
  private static final TimeValue ITERATION = TimeValue.milliseconds(300);

  double ratio() {
    return first / second;
  }

  /** Of several pairs in a fresh JVM, the one with the median ratio. */
  static Times of(String data, String first, Task firstTask, String second, Task secondTask) {
    double[] micros =
        iterations(
            new OptionsBuilder()
                .include(SearchBenchmark.class.getName())
                .param("data", data)
                .param("first", first)
                .param("firstTask", firstTask.name())
                .param("second", second)
                .param("secondTask", secondTask.name())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .jvmArgs("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch")
                .warmupIterations(2 * WARM_UP_PAIRS)
                .warmupTime(ITERATION)
                .measurementIterations(2 * PAIRS)
                .measurementTime(ITERATION)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
    return IntStream.range(0, PAIRS)
        .mapToObj(pair -> new Times(micros[2 * pair], micros[2 * pair + 1]))
        .sorted(Comparator.comparingDouble(Times::ratio))
        .toList()
        .get(PAIRS / 2);
  }

  private static double[] iterations(Options options) {
    try {
      return new Runner(options)
          .runSingle().getBenchmarkResults().stream()
              .flatMap(fork -> fork.getIterationResults().stream())
              .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
              .toArray();
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }
}
