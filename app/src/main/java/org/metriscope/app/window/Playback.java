package org.metriscope.app.window;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.search.Step;
import org.metriscope.model.trace.Timeline;
import org.metriscope.views.stage.Exhibit;
import org.metriscope.views.stage.Showing;

/** The clock that the stages share: the tick that shows, and how far its step has animated. */
final class Playback {
  static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0, 16.0, 64.0, 256.0);

  private static final double SECONDS_PER_STEP = 0.7;

  /** A step moves for this share of its time, and then rests so that it can be read. */
  private static final double MOVING_SHARE = 0.6;

  private final ObjectProperty<Showing> showing;
  private final DoubleProperty progress = new SimpleDoubleProperty(1);
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final ObjectProperty<Double> speed = new SimpleObjectProperty<>(1.0);
  private final BooleanProperty motion = new SimpleBooleanProperty(true);
  private final AnimationTimer timer =
      new AnimationTimer() {
        @Override
        public void handle(long now) {
          pulse(now);
        }
      };

  /** The share of the current step's time that has passed. */
  private double elapsed = 1;

  private long lastPulse;

  /** The last tick that may show. */
  private ToIntFunction<Exhibit> barrier = exhibit -> Integer.MAX_VALUE;

  Playback(Exhibit first) {
    showing = new SimpleObjectProperty<>(Showing.of(first, 0));
  }

  ObservableValue<Showing> showing() {
    return showing;
  }

  Showing now() {
    return showing.get();
  }

  DoubleProperty progress() {
    return progress;
  }

  ObservableValue<Boolean> playing() {
    return playing;
  }

  ObjectProperty<Double> speed() {
    return speed;
  }

  BooleanProperty motion() {
    return motion;
  }

  void land(Exhibit exhibit, Workbench.Landing landing) {
    Showing before = now();
    boolean wasAtEnd = before.tick() == before.lastTick() && before.tick() > 0;
    Timeline timeline = exhibit.run().timeline();
    int tick =
        switch (landing) {
          case SAME_END -> wasAtEnd ? timeline.lastTick() : 0;
          case START, PLAY -> 0;
          case END -> timeline.lastTick();
          case STAY -> before.tick();
          case PLAY_ON ->
              timeline.tickOf(
                  0, Math.min(before.position(0), before.run().traces().get(0).length() - 1));
        };
    pause();
    showing.set(Showing.of(exhibit, Math.min(tick, barrier.applyAsInt(exhibit))));
    if (landing == Workbench.Landing.PLAY_ON || landing == Workbench.Landing.PLAY) {
      togglePlay();
    }
  }

  void togglePlay() {
    if (playing.get()) {
      pause();
    } else if (now().lastTick() > 0) {
      playing.set(true);
      animateTo(now().tick() == now().lastTick() ? 1 : now().tick() + 1);
    }
  }

  /** Moves along the list of speeds. */
  void changeSpeed(int by) {
    speed.set(
        SPEEDS.get(Math.max(0, Math.min(SPEEDS.size() - 1, SPEEDS.indexOf(speed.get()) + by))));
  }

  void pause() {
    playing.set(false);
    timer.stop();
    progress.set(1);
  }

  /** Jumps at once, with no animation. */
  void seek(int tick) {
    pause();
    show(tick);
  }

  void stepBack() {
    seek(now().tick() - 1);
  }

  void stepForward() {
    goTo(now().tick() + 1);
  }

  /** Goes to the next tick at which some lane takes such a step, or else to the end. */
  void next(Predicate<Step> wanted) {
    Run run = now().run();
    goTo(
        IntStream.rangeClosed(now().tick() + 1, now().lastTick())
            .filter(
                tick ->
                    IntStream.range(0, run.traces().size())
                        .anyMatch(
                            lane ->
                                run.timeline().advances(lane, tick)
                                    && wanted.test(
                                        run.traces()
                                            .get(lane)
                                            .step(run.timeline().position(lane, tick)))))
            .findFirst()
            .orElse(now().lastTick()));
  }

  /** Goes to a tick and animates its step. */
  void goTo(int tick) {
    pause();
    if (tick <= now().lastTick() && tick != now().tick()) {
      animateTo(tick);
    }
  }

  private void animateTo(int tick) {
    elapsed = 0;
    lastPulse = 0;
    progress.set(motion.get() ? 0 : 1);
    timer.start();
    show(tick);
  }

  void setBarrier(ToIntFunction<Exhibit> lastAllowed) {
    barrier = lastAllowed;
    seek(now().tick());
  }

  private void show(int wanted) {
    int tick = Math.min(wanted, barrier.applyAsInt(now().exhibit()));
    if (tick < wanted) {
      pause();
    }
    if (tick != now().tick()) {
      showing.set(Showing.of(now().exhibit(), tick));
    }
  }

  private void pulse(long nanos) {
    elapsed += lastPulse == 0 ? 0 : (nanos - lastPulse) / 1e9 * speed.get() / SECONDS_PER_STEP;
    lastPulse = nanos;
    int steps = playing.get() ? Math.min((int) elapsed, now().lastTick() - now().tick()) : 0;
    elapsed -= steps;
    progress.set(motion.get() && speed.get() <= 4 ? Math.min(1, elapsed / MOVING_SHARE) : 1);
    show(now().tick() + steps);
    if (elapsed >= MOVING_SHARE && (!playing.get() || now().tick() == now().lastTick())) {
      pause();
    }
  }
}
