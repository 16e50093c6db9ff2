package org.metriscope.bench.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.metriscope.bench.Table;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Prints our costs as shares of ELKI's. Its one argument, if any, is a pattern that picks rows,
 * such as "uniform-2 .*vp".
 */
public final class SearchReport {
  /** A contender, and the index of ELKI's that it is held against. */
  private record Match(String contender, String rival) {}

  private static final List<Match> MATCHES =
      List.of(
          new Match("ours vp best-first", "elki vp"),
          new Match("ours vp depth-first", "elki vp"),
          new Match("ours vps best-first", "elki vp"),
          new Match("jvptree", "elki vp"),
          new Match("ours gnat best-first", "elki gnat"),
          new Match("ours gnat paper", "elki gnat"),
          new Match("ours mtree best-first", "elki mtree"),
          new Match("ours mtree paper", "elki mtree"),
          new Match("ours laesa best-first", "elki laesa"));

  private final String data;
  private final Workload workload;
  private final List<double[]> scans;
  private final Map<String, Counts> counts = new HashMap<>();
  private final Map<List<String>, Double> times = new HashMap<>();

  private SearchReport(String data) {
    this.data = data;
    this.workload = Workload.named(data);
    this.scans = workload.queries().stream().map(workload::scan).toList();
  }

  public static void main(String[] arguments) {
    Pattern wanted = Pattern.compile(arguments.length > 0 ? arguments[0] : "");
    Table.head(
        "Data",
        "Contender",
        "10-NN distances",
        "Range distances",
        "10-NN µs",
        "Range µs",
        "Build ms",
        "Tracing; with states");
    for (String data : Workload.NAMES) {
      List<Match> picked =
          MATCHES.stream()
              .filter(match -> wanted.matcher(data + " " + match.contender()).find())
              .toList();
      if (!picked.isEmpty()) {
        picked.forEach(new SearchReport(data)::print);
      }
    }
  }

  private void print(Match match) {
    String ours = match.contender();
    String rival = match.rival();
    Table.row(
        data,
        ours,
        Table.share(counts(ours).nearest(), counts(rival).nearest()),
        Table.share(counts(ours).inRange(), counts(rival).inRange()),
        Table.share(micros(ours, "nearest"), micros(rival, "nearest")),
        Table.share(micros(ours, "inRange"), micros(rival, "inRange")),
        Table.share(
            micros(firstThatBuildsLike(ours), "build") / 1000, micros(rival, "build") / 1000),
        ours.startsWith("ours") && ours.endsWith("best-first")
            ? Table.times(micros(ours, "trace") / micros(ours, "nearest"))
                + "; "
                + Table.times(micros(ours, "traceWithStates") / micros(ours, "nearest"))
            : "");
  }

  /** The order of a search does not change what is built. */
  private static String firstThatBuildsLike(String contender) {
    return contender.replaceFirst("(depth-first|paper)$", "best-first");
  }

  /** A wrong answer of ours ends the run. A peer's is reported. */
  private Counts counts(String contender) {
    return counts.computeIfAbsent(
        contender,
        unused -> {
          Counts counted = Counts.of(contender, workload, scans);
          if (counted.wrong() > 0) {
            String problem = contender + " gave " + counted.wrong() + " wrong answers on " + data;
            if (contender.startsWith("ours")) {
              throw new IllegalStateException(problem);
            }
            System.err.println(problem);
          }
          return counted;
        });
  }

  /** The median of five iterations, in a fresh JVM. */
  private double micros(String contender, String benchmark) {
    return times.computeIfAbsent(
        List.of(contender, benchmark),
        unused -> {
          try {
            return new Runner(
                    new OptionsBuilder()
                        .include(SearchBenchmark.class.getName() + "." + benchmark + "$")
                        .param("data", data)
                        .param("contender", contender)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MICROSECONDS)
                        .forks(1)
                        .jvmArgs("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch")
                        .warmupIterations(5)
                        .warmupTime(TimeValue.milliseconds(500))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.milliseconds(250))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
          } catch (RunnerException e) {
            throw new IllegalStateException(e);
          }
        });
  }
}
