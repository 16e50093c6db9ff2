package org.metriscope.bench.window;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.metriscope.bench.Table;

/** Prints how long the window takes to show, against an empty one, and what `query` loads. */
public final class StartReport {
  private static final int RUNS = 7;
  private static final String JAR = "app/target/metriscope.jar";

  private StartReport() {}

  public static void main(String[] arguments) throws IOException {
    String home = "-Duser.home=" + Files.createTempDirectory("metriscope-bench");
    double[] empty = new double[RUNS];
    double[] shown = new double[RUNS];
    double[] drawn = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      empty[run] = millisOfLines(home, "empty").get(0);
      List<Double> ours = millisOfLines(home, "ours");
      shown[run] = ours.get(0);
      drawn[run] = ours.get(1);
    }
    Table.head("Until", "Against an empty window, ms");
    Table.row("The window shows", Table.share(median(shown), median(empty)));
    Table.row("The first example is drawn", Table.share(median(drawn), median(empty)));
    try (BufferedReader log =
        java(
            "-Xlog:class+load",
            "-jar",
            JAR,
            "query",
            "sample-data/spiral.csv",
            "--at",
            "0.3,0.4",
            "--knn",
            "3")) {
      List<String> classes = log.lines().filter(line -> line.contains("class,load")).toList();
      System.out.println(
          "\nOf the "
              + classes.size()
              + " classes that `query` loads, "
              + classes.stream().filter(line -> line.contains("javafx.")).count()
              + " are JavaFX's.");
    }
  }

  private static List<Double> millisOfLines(String home, String which) throws IOException {
    long start = System.nanoTime();
    try (BufferedReader lines =
        java(
            home,
            "-Dprism.order=sw",
            "-cp",
            JAR + File.pathSeparator + "bench/target/classes",
            Starter.class.getName(),
            which)) {
      return lines.lines().map(line -> (double) (System.nanoTime() - start) / 1e6).toList();
    }
  }

  private static BufferedReader java(String... arguments) throws IOException {
    return new ProcessBuilder(
            Stream.concat(
                    Stream.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()),
                    Stream.of(arguments))
                .toList())
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start()
        .inputReader(StandardCharsets.UTF_8);
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
