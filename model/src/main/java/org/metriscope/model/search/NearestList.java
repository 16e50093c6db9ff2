package org.metriscope.model.search;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The best objects so far, and the radius that they set (Hjaltason and Samet 2003, 3.2.1). */
final class NearestList {
  private final Query query;
  private final int capacity;

  /** Once it is full, a binary heap with the worst on top. Until then, in no order. */
  private int[] objects = new int[16];

  private double[] keys = new double[16];
  private int size;

  /** No object whose distance is worse than this can be in the final answer. */
  private double radius;

  NearestList(Query query) {
    this.query = query;
    this.capacity = query.kind() == Query.Kind.RANGE ? Integer.MAX_VALUE : query.k();
    this.radius = query.initialRadius();
  }

  double radius() {
    return radius;
  }

  boolean wouldTake(int object, double distance) {
    return query.key(distance) <= query.key(radius)
        && query.allows(distance)
        && (size < capacity || isWorse(0, query.key(distance), object));
  }

  /** The object that the next one would push out, if any. */
  @Nullable Neighbour nextToLeave() {
    return size < capacity ? null : at(0);
  }

  /** Adds an object that it would take. */
  void add(int object, double distance) {
    if (size == capacity) {
      sink(0, query.key(distance), object);
    } else {
      append(query.key(distance), object);
    }
    if (size == capacity) {
      tighten(query.key(keys[0]));
    }
  }

  private void append(double key, int object) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      objects = Arrays.copyOf(objects, 2 * size);
    }
    put(size++, key, object);
    if (size == capacity) {
      for (int place = size / 2 - 1; place >= 0; place--) {
        sink(place, keys[place], objects[place]);
      }
    }
  }

  private void sink(int from, double key, int object) {
    int place = from;
    for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
      child += child + 1 < size && isWorse(child + 1, keys[child], objects[child]) ? 1 : 0;
      if (!isWorse(child, key, object)) {
        break;
      }
      put(place, keys[child], objects[child]);
      place = child;
    }
    put(place, key, object);
  }

  /** In {@link Query#answerOrder}. */
  private boolean isWorse(int place, double key, int object) {
    return keys[place] > key || (keys[place] == key && objects[place] > object);
  }

  private void put(int place, double key, int object) {
    keys[place] = key;
    objects[place] = object;
  }

  /** A key is its own inverse. */
  private Neighbour at(int place) {
    return new Neighbour(objects[place], query.key(keys[place]));
  }

  /** Takes a new radius, if it is the stricter. */
  void tighten(double other) {
    radius = query.key(other) < query.key(radius) ? other : radius;
  }

  List<Neighbour> sorted() {
    Neighbour[] sorted = new Neighbour[size];
    Arrays.setAll(sorted, this::at);
    Arrays.sort(sorted, query.answerOrder());
    return List.of(sorted);
  }
}
