package org.metriscope.model.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.InputException;
import org.metriscope.model.Seeds;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.space.Meter;
import org.metriscope.model.space.Space;

/** One structure being built: its settings, its meter, its random numbers, and whoever watches. */
public final class Construction {
  /** Told of every distance and every step, with the structure as it then stands. */
  public interface Watcher extends Meter.Witness {
    void stepped(BuildStep step, Element root);
  }

  private final Settings settings;
  private final Meter meter;
  private final Random random;
  private final @Nullable Watcher watcher;

  private @Nullable Supplier<Element> structure;
  private int elements;

  public Construction(Space<?> space, Settings settings, long seed, @Nullable Watcher watcher) {
    this.settings = settings;
    this.meter = new Meter(space, watcher != null ? watcher : (a, b) -> {});
    this.random = Seeds.random(seed);
    this.watcher = watcher;
  }

  public int size() {
    return meter.space().size();
  }

  /** The objects to index. */
  public int[] objects() {
    return IntStream.range(0, size()).toArray();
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

  /**
   * An object's coordinates. {@code who} names what needs them, for the error if there are none.
   */
  public double[] coordinates(int object, String who) {
    if (meter.space().object(object) instanceof double[] vector) {
      return vector;
    }
    throw new InputException(who + " needs vectors, but these objects have no coordinates.");
  }

  /** Makes up a pivot that is no object of the data, and returns its number. */
  int addLandmark(double[] point) {
    meter.addLandmark(point);
    return space().sizeWithExtras() - 1;
  }

  /** The data with the landmarks so far. Structures must not use it: it does not count. */
  public Space<?> space() {
    return meter.space();
  }

  public long evaluations() {
    return meter.evaluations();
  }

  /** A root that holds every object, for a top-down builder to divide. Steps show this tree. */
  public Draft root() {
    Draft root = new Draft(this, null, Element.Kind.NODE, List.of(), objects());
    show(root::freeze);
    return root;
  }

  /** Builds a tree top-down, level by level. {@code divide} returns the children that it made. */
  public Element growTree(Function<Draft, List<Draft>> divide) {
    Draft root = root();
    // A queue, not recursion: a tree may be very deep.
    for (Deque<Draft> waiting = new ArrayDeque<>(List.of(root)); !waiting.isEmpty(); ) {
      waiting.addAll(divide.apply(waiting.remove()));
    }
    return root.freeze();
  }

  /** Says how to see the structure as it stands. Call it before the first step. */
  public void show(Supplier<Element> current) {
    structure = current;
  }

  /** Reports a step. It is made only if someone watches. */
  public void tell(Supplier<BuildStep> step) {
    if (watcher != null) {
      watcher.stepped(step.get(), requireNonNull(structure).get());
    }
  }

  /** An id for a new element. */
  public int nextId() {
    return elements++;
  }
}
