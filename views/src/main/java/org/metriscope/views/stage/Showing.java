package org.metriscope.views.stage;

import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.scenario.Run;

/** An exhibit at one tick of its timeline, with each lane's moment. */
public record Showing(Exhibit exhibit, int tick, List<Moment> moments) {
  public static Showing of(Exhibit exhibit, int wantedTick) {
    int tick = Math.max(0, Math.min(exhibit.run().timeline().lastTick(), wantedTick));
    return new Showing(
        exhibit,
        tick,
        IntStream.range(0, exhibit.run().lanes())
            .mapToObj(lane -> exhibit.moment(lane, tick))
            .toList());
  }

  public Moment moment(int lane) {
    return moments.get(lane);
  }

  public int position(int lane) {
    return exhibit.run().timeline().position(lane, tick);
  }

  /** Whether a lane took a step to reach this tick, rather than waiting for the other. */
  public boolean advances(int lane) {
    return tick > 0 && run().timeline().advances(lane, tick);
  }

  public Run run() {
    return exhibit.run();
  }

  public int lastTick() {
    return run().timeline().lastTick();
  }
}
