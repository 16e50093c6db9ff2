package org.metriscope.model.space;

import java.util.List;

/**
 * Objects under a metric, numbered from 0. Structures never see a space: they see numbers, and ask
 * a {@link Meter} for the distances between them.
 */
public final class Space<T> {
  private final List<T> objects;
  private final Metric<T> metric;

  public Space(List<T> objects, Metric<T> metric) {
    this.objects = objects;
    this.metric = metric;
  }

  public int size() {
    return objects.size();
  }

  public T object(int id) {
    return objects.get(id);
  }

  public Metric<T> metric() {
    return metric;
  }

  /** A distance for drawing or checking, which no counter sees. */
  public double uncounted(int a, int b) {
    return metric.distance(object(a), object(b));
  }

  /** The distances from some object, such as a query, to this space's. No counter sees them. */
  public Distances uncountedFrom(T origin) {
    return id -> metric.distance(origin, object(id));
  }
}
