package org.metriscope.model.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The array NN of Ciaccia, Patella and Zezula 1997, 3.2.2: the k least of the distances found and
 * of the upper bounds of waiting subtrees, each of which promises one object. A subtree's promise
 * must be withdrawn when it is opened, which the paper omits, or one object would count twice.
 */
public final class Promises {
  /** An object found, or one that a subtree must hold. */
  private record Place(double distance, @Nullable Branch subtree) {}

  private static final Comparator<Place> BY_DISTANCE = Comparator.comparingDouble(Place::distance);

  private final Search search;
  private final boolean apply;
  private final Query query;

  /** Ascending, and k long at most. */
  private final List<Place> places = new ArrayList<>();

  public Promises(Search search) {
    this.search = search;
    this.query = search.query();
    this.apply = applyTo(query);
  }

  /** An approximate search might prune the very subtree that made a promise. */
  public static boolean applyTo(Query query) {
    return query.kind() != Query.Kind.RANGE && !query.seeksFarthest() && query.epsilon() == 0;
  }

  public void add(double distance) {
    if (apply && distance <= search.radius() && query.allows(distance)) {
      add(new Place(distance, null));
    }
  }

  public void add(Branch subtree) {
    if (apply && query.allows(subtree.lower()) && query.allows(subtree.upper())) {
      add(new Place(subtree.upper(), subtree));
    }
  }

  private void add(Place place) {
    int at = Collections.binarySearch(places, place, BY_DISTANCE);
    places.add(at < 0 ? -at - 1 : at, place);
    if (places.size() > query.k()) {
      places.remove(query.k());
    }
    if (places.size() == query.k() && places.get(query.k() - 1).distance < search.radius()) {
      search.tighten(places.get(query.k() - 1).distance, farthestSubtree());
    }
  }

  private Branch farthestSubtree() {
    Branch subtree = null;
    for (int at = places.size() - 1; subtree == null; at--) {
      subtree = places.get(at).subtree;
    }
    return subtree;
  }

  public void withdraw(Branch opened) {
    places.removeIf(
        place -> place.subtree != null && place.subtree.element().id() == opened.element().id());
  }
}
