package org.metriscope.app.window;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Headway;

/**
 * Runs slow work off the UI thread, one job at a time. Of the jobs that wait, only the latest is
 * kept.
 */
final class Background {
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread worker = new Thread(task, "work");
            worker.setDaemon(true);
            return worker;
          });

  private final StringProperty doing = new SimpleStringProperty("");
  private final StringProperty stage = new SimpleStringProperty("");
  private final DoubleProperty share = new SimpleDoubleProperty(Headway.UNKNOWN);
  private javafx.concurrent.@Nullable Task<?> running;
  private @Nullable Runnable waiting;

  /** What is being done; empty if nothing. */
  ObservableValue<String> doing() {
    return doing;
  }

  /** The stage that the work last reported; empty if none. */
  ObservableValue<String> stage() {
    return stage;
  }

  /** The share of that stage that is done; negative if unknown. */
  ObservableValue<Number> share() {
    return share;
  }

  boolean isIdle() {
    return running == null;
  }

  /**
   * One of {@code done} and {@code failed} runs on the UI thread, unless a later job takes this
   * one's turn.
   */
  <T> void run(String description, Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    if (thread.isShutdown()) {
      return;
    }
    if (running != null) {
      waiting = () -> run(description, work, done, failed);
      return;
    }
    javafx.concurrent.Task<T> task =
        new javafx.concurrent.Task<>() {
          @Override
          protected T call() throws Exception {
            return Headway.follow(
                work,
                (stage, share) -> {
                  updateMessage(stage);
                  updateProgress(share, 1);
                });
          }
        };
    task.setOnSucceeded(event -> finish(() -> done.accept(task.getValue())));
    task.setOnFailed(event -> finish(() -> failed.accept(task.getException())));
    task.setOnCancelled(event -> finish(() -> failed.accept(new CancellationException())));
    stage.bind(task.messageProperty());
    share.bind(task.progressProperty());
    running = task;
    doing.set(description);
    thread.execute(task);
  }

  private void finish(Runnable outcome) {
    Runnable next = waiting;
    stage.unbind();
    share.unbind();
    running = null;
    waiting = null;
    if (next != null) {
      next.run();
    } else {
      doing.set("");
    }
    outcome.run();
  }

  /** Stops the job that runs, and drops the one that waits. */
  void cancel() {
    waiting = null;
    if (running != null) {
      running.cancel();
    }
  }

  /** Stops the work, and gives it a moment to clear up its temporary files. */
  void close() {
    thread.shutdownNow();
    try {
      thread.awaitTermination(1, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
