package org.metriscope.bench.window;

import java.util.concurrent.CompletableFuture;
import javafx.scene.Scene;

/**
 * Times the frames of a scene that show something new. JavaFX starts one only when the last is
 * rendered.
 */
final class Frames {
  private final CompletableFuture<Double> mean = new CompletableFuture<>();
  private final int wanted;
  private boolean hasChanged;
  private long start;

  /** The first few are not timed. */
  private int count = -3;

  Frames(Scene scene, int wanted) {
    this.wanted = wanted;
    scene.addPostLayoutPulseListener(this::pulse);
  }

  void changed() {
    hasChanged = true;
  }

  private void pulse() {
    if (hasChanged) {
      hasChanged = false;
      count++;
      start = count == 0 ? System.nanoTime() : start;
      if (count == wanted) {
        mean.complete((double) (System.nanoTime() - start) / 1e6 / wanted);
      }
    }
  }

  /** Waits for the frames. */
  double meanMillis() {
    return mean.join();
  }
}
