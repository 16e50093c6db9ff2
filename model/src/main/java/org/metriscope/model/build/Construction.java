package org.metriscope.model.build;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.metriscope.model.Seeds;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.space.Meter;
import org.metriscope.model.space.Space;

/** One structure being built: its settings, its meter and its random numbers. */
public final class Construction {
  private final int size;
  private final Settings settings;
  private final Meter meter;
  private final Random random;
  private int elements;

  public Construction(Space<?> space, Settings settings, long seed) {
    this.size = space.size();
    this.settings = settings;
    this.meter = new Meter(space, (a, b) -> {});
    this.random = Seeds.random(seed);
  }

  /** The objects to index. */
  public int[] objects() {
    return IntStream.range(0, size).toArray();
  }

  public <T> T get(Parameter<T> parameter) {
    return settings.get(parameter);
  }

  public Random random() {
    return random;
  }

  public double distance(int a, int b) {
    return meter.distance(a, b);
  }

  /** The distances from one pivot to several objects. Its distance to itself is free. */
  public double[] distances(int pivot, int[] objects) {
    double[] distances = new double[objects.length];
    for (int i = 0; i < objects.length; i++) {
      distances[i] = objects[i] == pivot ? 0 : distance(pivot, objects[i]);
    }
    return distances;
  }

  public long evaluations() {
    return meter.evaluations();
  }

  /** A root that holds every object, for a top-down builder to divide. */
  public Draft root() {
    return new Draft(this, null, Element.Kind.NODE, List.of(), objects());
  }

  /** An id for a new element. */
  public int nextId() {
    return elements++;
  }
}
