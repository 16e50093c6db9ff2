package org.metriscope.model.search;

import java.util.List;
import java.util.function.Consumer;
import org.metriscope.model.disk.Disk;
import org.metriscope.model.space.Meter;

/** Passes on the steps of a paged search, each after what the disk has done since the last. */
final class Charger implements Consumer<Step> {
  private final Consumer<Step> listener;
  private final Disk disk;
  private final Meter.ForQuery meter;
  private int readsTold;
  private long lookUpsTold;

  Charger(Consumer<Step> listener, Disk disk, Meter.ForQuery meter) {
    this.listener = listener;
    this.disk = disk;
    this.meter = meter;
  }

  @Override
  public void accept(Step step) {
    if (readsTold < disk.count() || lookUpsTold < meter.lookUps()) {
      List<Disk.Read> reads =
          readsTold == disk.count()
              ? List.of()
              : List.copyOf(disk.reads().subList(readsTold, disk.count()));
      readsTold = disk.count();
      lookUpsTold = meter.lookUps();
      listener.accept(new Step.Charged(reads, lookUpsTold));
    }
    listener.accept(step);
  }
}
