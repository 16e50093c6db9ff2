package org.metriscope.model.space;

/** The distances from one object, often the query, to others. NaN stands for one not known. */
@FunctionalInterface
public interface Distances {
  double to(int object);
}
