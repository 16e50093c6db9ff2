package org.metriscope.model.build;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Headway;
import org.metriscope.model.InputException;
import org.metriscope.model.Seeds;
import org.metriscope.model.hierarchy.Box;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.space.Distances;
import org.metriscope.model.space.Meter;
import org.metriscope.model.space.Metric;
import org.metriscope.model.space.Space;
import org.metriscope.model.space.Updates;

/** One structure being built: its settings, its meter, its random numbers, and whoever watches. */
public final class Construction {
  /** Told of every distance and every step, with the structure as it then stands. */
  public interface Watcher extends Meter.Witness {
    void stepped(BuildStep step, Element root);

    /** Whether it wants the steps taken now. */
    boolean isWatching();

    /** The last edit is about to be applied to this structure. */
    void lastEditBegins(Element root);
  }

  /** What one update took. A page access is a read or a write. */
  public record Cost(long distances, long pageAccesses) {}

  private static final int LARGE = 4096;

  private final int[] objects;
  private final List<Cost> updateCosts = new ArrayList<>();
  private long pageAccesses;
  private final Settings settings;
  private final Meter meter;
  private final Random random;
  private final @Nullable Watcher watcher;

  private @Nullable Supplier<Element> structure;
  private int elements;

  /**
   * A dynamic structure starts from the objects before any edit, and a static one from those after
   * them all.
   */
  public Construction(
      Space<?> space, boolean isDynamic, Settings settings, long seed, @Nullable Watcher watcher) {
    this.objects =
        space
            .updates()
            .filter(history -> isDynamic)
            .map(history -> history.initial().stream().mapToInt(object -> object))
            .orElse(IntStream.range(0, space.size()))
            .toArray();
    this.settings = settings;
    this.meter = new Meter(space, watcher != null ? watcher : (a, b) -> {});
    this.random = Seeds.random(seed);
    this.watcher = watcher;
  }

  public int size() {
    return objects.length;
  }

  /** The objects to index. */
  public int[] objects() {
    return objects.clone();
  }

  /** One more than the highest number that an object can have, with any edit. */
  public int objectLimit() {
    return space().sizeWithExtras();
  }

  /** Passes each object in turn to a structure that grows by insertions. */
  public void insertAll(IntConsumer insert) {
    for (int i = 0; i < objects.length; i++) {
      insert.accept(objects[i]);
      Headway.report("Inserting", i, (double) i / objects.length);
    }
  }

  /** Plays the edits on a dynamic structure. A move is a deletion and an insertion. */
  public void applyEdits(IntConsumer insert, IntConsumer delete) {
    List<Updates.Change> changes = space().updates().map(Updates::changes).orElse(List.of());
    for (Updates.Change change : changes) {
      Cost before = new Cost(evaluations(), pageAccesses);
      if (watcher != null && updateCosts.size() == changes.size() - 1) {
        watcher.lastEditBegins(requireNonNull(structure).get());
      }
      if (change.removed() >= 0) {
        delete.accept(change.removed());
      }
      if (change.added() >= 0) {
        insert.accept(change.added());
      }
      updateCosts.add(
          new Cost(evaluations() - before.distances(), pageAccesses - before.pageAccesses()));
    }
  }

  public void accessPages(int count) {
    pageAccesses += count;
  }

  public List<Cost> updateCosts() {
    return List.copyOf(updateCosts);
  }

  /** The size of an object on disk: 4 bytes a coordinate, and 32 for one with none. */
  public int objectBytes() {
    return objectLimit() > 0 && space().object(0) instanceof double[] vector
        ? Pages.WORD * vector.length
        : 32;
  }

  /** The objects' own coordinates, for boxes. {@code who} names what needs them. */
  public Box.Frame ownFrame(String who) {
    Metric<double[]> norm =
        space()
            .metric()
            .asNorm()
            .orElseThrow(
                () ->
                    new InputException(
                        who
                            + " needs vectors under an Lp metric, which this data is not. An M-tree takes any metric."));
    return new Box.Frame() {
      @Override
      public double @Nullable [] locate(Distances object) {
        return object.coordinates();
      }

      @Override
      public Metric<double[]> norm() {
        return norm;
      }

      @Override
      public boolean isOwn() {
        return true;
      }
    };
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
    return meter.distances(pivot, objects);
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
    grow(root, divide);
    return root.freeze();
  }

  /** Likewise, from one node down. */
  public static void grow(Draft top, Function<Draft, List<Draft>> divide) {
    // A queue, not recursion: a tree may be very deep.
    Deque<Draft> waiting = new ArrayDeque<>(List.of(top));
    double whole = workIn(top);
    double left = whole;
    for (int divided = 0; !waiting.isEmpty(); divided++) {
      Draft node = waiting.remove();
      left -= workIn(node);
      boolean isLarge = node.objects().length > LARGE;
      for (Draft child : divide.apply(node)) {
        waiting.add(child);
        left += workIn(child);
      }
      if (isLarge || divided % LARGE == LARGE - 1) {
        Headway.report("Building", 1 - left / whole);
      }
    }
  }

  /** About n log n, for telling how far the building has come. */
  private static double workIn(Draft node) {
    return (double) node.objects().length
        * (Integer.SIZE - Integer.numberOfLeadingZeros(node.objects().length));
  }

  /** Says how to see the structure as it stands. Call it before the first step. */
  public void show(Supplier<Element> current) {
    structure = current;
  }

  /** Reports a step. It is made only if someone watches. */
  public void tell(Supplier<BuildStep> step) {
    if (watcher != null && watcher.isWatching()) {
      watcher.stepped(step.get(), requireNonNull(structure).get());
    }
  }

  /** An id for a new element. */
  public int nextId() {
    return elements++;
  }
}
