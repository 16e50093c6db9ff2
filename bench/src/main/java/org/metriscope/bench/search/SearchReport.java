package org.metriscope.bench.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

  /** Best-first keeps a queue that ELKI's usual searches do without, so it meets its like too. */
  private static final List<Match> SAME_ORDER =
      List.of(
          new Match("ours vp best-first", "elki vp best-first"),
          new Match("ours gnat best-first", "elki gnat best-first"));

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
    List<String> columns =
        List.of("Data", "Contender", "10-NN distances", "Range distances", "10-NN µs", "Range µs");
    head(columns, "Build ms", "Tracing; with states");
    forEach(MATCHES, wanted, SearchReport::printWhole);
    System.out.println();
    head(columns);
    forEach(SAME_ORDER, wanted, SearchReport::print);
  }

  private static void head(List<String> columns, String... more) {
    Table.head(Stream.concat(columns.stream(), Stream.of(more)).toArray(String[]::new));
  }

  private static void forEach(
      List<Match> matches, Pattern wanted, BiConsumer<SearchReport, Match> print) {
    for (String data : Workload.NAMES) {
      List<Match> picked =
          matches.stream()
              .filter(match -> wanted.matcher(data + " " + match.contender()).find())
              .toList();
      if (!picked.isEmpty()) {
        SearchReport report = new SearchReport(data);
        picked.forEach(match -> print.accept(report, match));
      }
    }
  }

  private void printWhole(Match match) {
    String ours = match.contender();
    boolean isOurs = ours.startsWith("ours");
    boolean isFirstOrder = ours.endsWith("best-first");
    print(
        match,
        // The order of a search does not change what is built.
        isFirstOrder || !isOurs ? time(match, Task.BUILD, 1000) : "",
        isOurs
            ? againstUntraced(ours, Task.TRACE)
                + "; "
                + againstUntraced(ours, Task.TRACE_WITH_STATES)
            : "");
  }

  private void print(Match match, String... more) {
    Counts ours = counts(match.contender());
    Counts rival = counts(match.rival());
    Stream<String> queries =
        Stream.of(
            data,
            match.contender(),
            Table.share(ours.nearest(), rival.nearest()),
            Table.share(ours.inRange(), rival.inRange()),
            time(match, Task.NEAREST, 1),
            time(match, Task.IN_RANGE, 1));
    Table.row(Stream.concat(queries, Stream.of(more)).toArray(String[]::new));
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
