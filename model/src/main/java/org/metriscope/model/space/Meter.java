package org.metriscope.model.space;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The only way for a structure to evaluate a distance, so none can miscount. It counts the
 * distances between objects that building takes, and gives each query a count of its own.
 */
public final class Meter {
  /** Told of each distance that building evaluates. */
  @FunctionalInterface
  public interface Witness {
    void measured(int a, int b);
  }

  private static final int EVALUATIONS_BETWEEN_CANCEL_CHECKS = 1024;

  private Space<?> space;
  private final Witness witness;
  private long evaluations;

  public Meter(Space<?> space, Witness witness) {
    this.space = space;
    this.witness = witness;
  }

  public double distance(int a, int b) {
    stopIfCancelled(++evaluations);
    witness.measured(a, b);
    return space.uncounted(a, b);
  }

  /** The distances from one pivot to several objects. Its distance to itself is free. */
  public double[] distances(int pivot, int[] objects) {
    double[] distances = new double[objects.length];
    // Looking for a cancel only between runs lets the compiler keep the inner loop tight.
    for (int from = 0; from < objects.length; from += EVALUATIONS_BETWEEN_CANCEL_CHECKS) {
      stopIfCancelled();
      int end = Math.min(objects.length, from + EVALUATIONS_BETWEEN_CANCEL_CHECKS);
      int measured = 0;
      for (int i = from; i < end; i++) {
        if (objects[i] != pivot) {
          witness.measured(pivot, objects[i]);
          distances[i] = space.uncounted(pivot, objects[i]);
          measured++;
        }
      }
      evaluations += measured;
    }
    return distances;
  }

  /** Adds a made-up pivot after the objects and the landmarks so far. */
  public void addLandmark(double[] point) {
    space = space.withLandmark(point);
  }

  public Space<?> space() {
    return space;
  }

  public long evaluations() {
    return evaluations;
  }

  /** Long work is cancelled by interrupting its thread; all of it passes through here. */
  private static void stopIfCancelled(long evaluations) {
    if (evaluations % EVALUATIONS_BETWEEN_CANCEL_CHECKS == 0) {
      stopIfCancelled();
    }
  }

  private static void stopIfCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** One query's distances. Each is evaluated once at most, so the count is the number known. */
  public static final class ForQuery implements Distances, AutoCloseable {
    private final Distances fromQuery;
    private final KnownDistances known = KnownDistances.borrow();

    private long lookUps;

    public ForQuery(Distances fromQuery) {
      this.fromQuery = fromQuery;
    }

    /** The distance to the object, evaluated now unless it is known. */
    public double measure(int object) {
      if (known.has(object)) {
        return known.get(object);
      }
      double distance = fromQuery.to(object);
      known.put(object, distance);
      stopIfCancelled(known.size());
      return distance;
    }

    public boolean knows(int object) {
      return known.has(object);
    }

    /** As {@link #to}, for showing only: it counts as no comparison. */
    public double peek(int object) {
      return known.get(object);
    }

    /** A distance measured earlier, or NaN. Free. */
    @Override
    public double to(int object) {
      lookUps++;
      return known.get(object);
    }

    @Override
    public double @Nullable [] coordinates() {
      double[] coordinates = fromQuery.coordinates();
      lookUps += coordinates == null ? 0 : coordinates.length;
      return coordinates;
    }

    /** How many known distances and coordinates were asked for: each is for a comparison. */
    public long lookUps() {
      return lookUps;
    }

    public int evaluations() {
      return known.size();
    }

    @Override
    public void close() {
      known.giveBack();
    }
  }
}
