package org.metriscope.bench.window;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.stage.Window;
import org.metriscope.app.cli.Commands;
import org.metriscope.bench.Table;

/**
 * Opens CSV files of many points in the window, and prints what that takes. Run it in a 1 GB heap.
 */
public final class ScaleReport {
  private static final List<String> MEASURES =
      List.of(
          "Read, build and search, ms",
          "Heap that the window takes, MB",
          "Longest wait for the UI thread, ms",
          "A step, ms",
          "SVG figure, KB");

  private ScaleReport() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Session.begin();
    // The first round only warms the compiler up.
    measure(folder, 20_000);
    List<Double> few = measure(folder, 100_000);
    List<Double> many = measure(folder, 1_000_000);
    Table.head("Measure", "1,000,000 points against 100,000");
    for (int i = 0; i < MEASURES.size(); i++) {
      Table.row(MEASURES.get(i), Table.share(many.get(i), few.get(i)));
    }
    System.exit(0);
  }

  private static List<Double> measure(Path folder, int points) throws IOException {
    Path file = write(folder.resolve(points + ".csv"), points);
    double heapBefore = megabytesInUse();
    Session session = Session.opening(file);
    long start = System.nanoTime();
    double waited = longestWaitUntil(ScaleReport::acceptsImport);
    waited = Math.max(waited, longestWaitUntil(() -> session.counts(points)));
    double millis = (double) (System.nanoTime() - start) / 1e6;
    double step =
        session.frameTime(
            30, i -> session.scrubber().setValue(1 + i % session.scrubber().getMax()));
    double heap = megabytesInUse() - heapBefore;
    session.close();
    return List.of(millis, heap, waited, step, (double) svgBytes(file) / 1e3);
  }

  private static double megabytesInUse() {
    System.gc();
    return (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
  }

  private static Path write(Path file, int points) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    Iterable<String> lines =
        () ->
            Stream.concat(
                    Stream.of("x,y"),
                    Stream.generate(() -> random.nextDouble() + "," + random.nextDouble())
                        .limit(points))
                .iterator();
    return Files.write(file, lines);
  }

  private static boolean acceptsImport() {
    Optional<Button> ok =
        Window.getWindows().stream()
            .map(window -> window.getScene().lookup("#import"))
            .filter(node -> node != null && !node.isDisabled())
            .map(Button.class::cast)
            .findFirst();
    ok.ifPresent(Button::fire);
    return ok.isPresent();
  }

  /** Asks the UI thread again and again, and gives the longest that it took to answer. */
  private static double longestWaitUntil(BooleanSupplier isDone) {
    long longest = 0;
    boolean done = false;
    while (!done) {
      LockSupport.parkNanos(20_000_000);
      long asked = System.nanoTime();
      longest = Math.max(longest, Session.onUi(System::nanoTime) - asked);
      done = Session.onUi(isDone::getAsBoolean);
    }
    return (double) longest / 1e6;
  }

  private static long svgBytes(Path data) throws IOException {
    Path figure = data.resolveSibling("figure.svg");
    PrintWriter silent = new PrintWriter(Writer.nullWriter());
    Commands.create(file -> {}, silent, silent)
        .execute(
            "figure",
            data.toString(),
            "--at",
            "0.5,0.5",
            "--knn",
            "10",
            "--out",
            figure.toString());
    return Files.size(figure);
  }
}
