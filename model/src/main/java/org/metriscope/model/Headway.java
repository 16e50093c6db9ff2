package org.metriscope.model;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;

/** How long work tells whoever waits for it how far it has come, and learns of being cancelled. */
public final class Headway {
  /** The share of a stage whose length cannot be told. */
  public static final double UNKNOWN = -1;

  /** Told of a stage, such as "Reading", and the share of it that is done. */
  @FunctionalInterface
  public interface Listener {
    void reached(String stage, double share);
  }

  private static final int ITEMS_BETWEEN_REPORTS = 4096;
  private static final ThreadLocal<Listener> LISTENER =
      ThreadLocal.withInitial(() -> (stage, share) -> {});

  private Headway() {}

  /** Does some work on this thread, with a listener to its reports. */
  public static <T> T follow(Callable<T> work, Listener listener) throws Exception {
    LISTENER.set(listener);
    try {
      return work.call();
    } finally {
      LISTENER.remove();
    }
  }

  /** Work is cancelled by interrupting its thread, and ends here. */
  public static void report(String stage, double share) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    LISTENER.get().reached(stage, share);
  }

  /** Reports now and then, so it is cheap enough to call for each item. */
  public static void report(String stage, int item, double share) {
    if (item % ITEMS_BETWEEN_REPORTS == ITEMS_BETWEEN_REPORTS - 1) {
      report(stage, share);
    }
  }
}
