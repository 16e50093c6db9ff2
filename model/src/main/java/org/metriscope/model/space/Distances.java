package org.metriscope.model.space;

import org.jspecify.annotations.Nullable;

/** The distances from one object, often the query, to others. NaN stands for one not known. */
@FunctionalInterface
public interface Distances {
  double to(int object);

  /** The object's own coordinates, if it has any. */
  default double @Nullable [] coordinates() {
    return null;
  }
}
