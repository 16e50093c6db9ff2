package org.metriscope.model.search;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The best objects so far, and the radius that they set (Hjaltason and Samet 2003, 3.2.1). */
final class NearestList {
  private final Query query;
  private final int capacity;
  private final Comparator<Neighbour> order;
  private final PriorityQueue<Neighbour> worstFirst;

  /** No object whose distance is worse than this can be in the final answer. */
  private double radius;

  NearestList(Query query) {
    this.query = query;
    this.capacity = query.kind() == Query.Kind.RANGE ? Integer.MAX_VALUE : query.k();
    this.order = query.answerOrder();
    this.worstFirst = new PriorityQueue<>(order.reversed());
    this.radius = query.initialRadius();
  }

  double radius() {
    return radius;
  }

  boolean wouldTake(Neighbour found) {
    return query.allows(found.distance())
        && query.key(found.distance()) <= query.key(radius)
        && (worstFirst.size() < capacity || order.compare(found, worstFirst.element()) < 0);
  }

  /** Adds an object that it would take, and returns the one pushed out, if any. */
  @Nullable Neighbour add(Neighbour found) {
    worstFirst.add(found);
    Neighbour evicted = worstFirst.size() > capacity ? worstFirst.remove() : null;
    if (worstFirst.size() == capacity) {
      tighten(worstFirst.element().distance());
    }
    return evicted;
  }

  /** Takes a new radius, if it is the stricter. */
  void tighten(double other) {
    radius = query.key(other) < query.key(radius) ? other : radius;
  }

  List<Neighbour> sorted() {
    return worstFirst.stream().sorted(order).toList();
  }
}
