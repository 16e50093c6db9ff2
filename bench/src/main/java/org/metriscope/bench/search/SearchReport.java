package org.metriscope.bench.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.metriscope.bench.Table;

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
          new Match("ours vp paper", "elki vp"),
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
    boolean isOurs = ours.startsWith("ours");
    boolean isFirstOrder = ours.endsWith("best-first");
    Table.row(
        data,
        ours,
        Table.share(counts(ours).nearest(), counts(rival).nearest()),
        Table.share(counts(ours).inRange(), counts(rival).inRange()),
        time(match, Task.NEAREST, 1),
        time(match, Task.IN_RANGE, 1),
        // The order of a search does not change what is built.
        isFirstOrder || !isOurs ? time(match, Task.BUILD, 1000) : "",
        isOurs
            ? againstUntraced(ours, Task.TRACE)
                + "; "
                + againstUntraced(ours, Task.TRACE_WITH_STATES)
            : "");
  }

  private String time(Match match, Task task, double microsInUnit) {
    Times times = Times.of(data, match.contender(), task, match.rival(), task);
    return Table.share(times.first() / microsInUnit, times.second() / microsInUnit);
  }

  private String againstUntraced(String ours, Task task) {
    return Table.times(Times.of(data, ours, task, ours, Task.NEAREST).ratio());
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
}
