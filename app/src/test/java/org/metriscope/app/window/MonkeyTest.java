package org.metriscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.metriscope.model.scenario.Run;

/** Run it for longer with -Dmonkey.actions=10000, and differently with -Dmonkey.seed=2. */
class MonkeyTest extends WindowFixture {
  private static final int ACTIONS = Integer.getInteger("monkey.actions", 300);
  private static final long SEED = Long.getLong("monkey.seed", 1);
  private static final int ROUNDS = 10;
  private static final int LAST_ACTIONS_TOLD = 15;

  /** A few are rightly held: by what shows, and by panels that are hidden now. */
  private static final int MOST_RUNS_HELD = 12;

  private static final double MOST_MEGABYTES_GAINED = 30;

  private final List<String> diary = new CopyOnWriteArrayList<>();
  private final List<Throwable> faults = new CopyOnWriteArrayList<>();
  private final Set<Modes.Mode> modesMet = EnumSet.noneOf(Modes.Mode.class);
  private final List<WeakReference<Run>> runs = new CopyOnWriteArrayList<>();
  private final Random files = new Random(SEED);

  /** The window reports a fault in its background work through this log. */
  private final Logger log = Logger.getLogger("metriscope");

  @Test
  void randomActionsThrowNothingAndLeakNothing() throws IOException {
    Files.writeString(
        folder.resolve("points.csv"), "x,y,kind\n1,2,a\n3,1,b\n2,2,a\n5,4,b\n2,2,a\n");
    Files.writeString(folder.resolve("words.txt"), "tree\ntrie\nfree\nthree\nmetric\n");
    Files.writeString(folder.resolve("places.csv"), "name,lat,lon\nA,10,179\nB,-5,-178\nC,60,20\n");
    Files.writeString(folder.resolve("broken.json"), "{\"format\":");
    Thread.UncaughtExceptionHandler before = Thread.getDefaultUncaughtExceptionHandler();
    Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> faults.add(fault));
    log.setFilter(entry -> !entry.getLevel().equals(Level.SEVERE) || faults.add(entry.getThrown()));
    try {
      interact(
          () ->
              explorer
                  .workbench
                  .arrival()
                  .subscribe(arrival -> runs.add(new WeakReference<>(arrival.exhibit().run()))));
      Monkey monkey = new Monkey(SEED, stage);
      double[] heap = new double[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        // Left alone, the monkey would seldom leave Explore.
        String mode =
            "#mode-" + List.of(Modes.Mode.values()).get(round % Modes.Mode.values().length).id();
        interact(() -> ((ToggleButton) stage.getScene().lookup(mode)).fire());
        for (int i = 0; i < ACTIONS / ROUNDS; i++) {
          act(monkey);
        }
        heap[round] = megabytesAtRest();
      }
      System.out.println("Heap after each tenth, MB: " + Arrays.toString(heap));
      assertThat(faults).isEmpty();
      assertThat(modesMet).containsExactlyInAnyOrder(Modes.Mode.values());
      assertThat(runs).hasSizeGreaterThan(MOST_RUNS_HELD);
      assertThat(runs.stream().filter(run -> run.get() != null).count())
          .isLessThanOrEqualTo(MOST_RUNS_HELD);
      // What is open at the end of a round sways the heap, so the least of several is taken.
      assertThat(
              Arrays.stream(heap, ROUNDS - 4, ROUNDS).min().orElseThrow()
                  - Arrays.stream(heap, 0, 4).max().orElseThrow())
          .isLessThan(MOST_MEGABYTES_GAINED);
    } finally {
      log.setFilter(null);
      Thread.setDefaultUncaughtExceptionHandler(before);
    }
  }

  private void act(Monkey monkey) {
    CompletableFuture.runAsync(
            () -> {
              try {
                monkey.act(this::note);
              } catch (RuntimeException fault) {
                faults.add(fault);
              }
              Arrays.stream(Modes.Mode.values())
                  .filter(
                      mode ->
                          ((ToggleButton) stage.getScene().lookup("#mode-" + mode.id()))
                              .isSelected())
                  .forEach(modesMet::add);
            },
            Platform::runLater)
        .join();
    awaitWork();
    if (!faults.isEmpty()) {
      throw new AssertionError("A fault came after " + diary, faults.get(0));
    }
  }

  private void note(String action) {
    diary.add(action);
    if (diary.size() > LAST_ACTIONS_TOLD) {
      diary.remove(0);
    }
  }

  /** Work that takes long, such as a whole experiment, is cancelled, as an impatient user would. */
  private void awaitWork() {
    for (int turn = 0; !ask(() -> window.workers().stream().allMatch(Background::isIdle)); turn++) {
      LockSupport.parkNanos(5_000_000);
      if (turn > 200) {
        Platform.runLater(() -> window.workers().forEach(Background::cancel));
      }
    }
  }

  private static boolean ask(BooleanSupplier question) {
    return CompletableFuture.supplyAsync(question::getAsBoolean, Platform::runLater).join();
  }

  private double megabytesAtRest() {
    interact(
        () -> {
          List.copyOf(Window.getWindows()).stream()
              .filter(other -> !other.equals(stage))
              .forEach(Window::hide);
          explorer.playback.pause();
        });
    settle();
    // JavaFX lets go of a collected image's texture only when it next draws an image.
    for (int i = 0; i < 2; i++) {
      System.gc();
      interact(() -> new ImageView(new WritableImage(1, 1)).snapshot(null, null));
    }
    System.gc();
    return Math.rint(
        (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
  }

  @Override
  public Optional<Path> toOpen() {
    try (Stream<Path> all = Files.list(folder)) {
      List<Path> present = all.filter(Files::isRegularFile).sorted().toList();
      return Optional.of(present.get(files.nextInt(present.size())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Optional<Path> toSave(String suggestedName) {
    return Optional.of(folder.resolve(suggestedName));
  }

  @Override
  public Optional<Path> folderToOpen() {
    return Optional.of(folder);
  }
}
