package org.metriscope.model.data;

/** Where a scenario's objects come from: a generator, or the objects themselves. */
public sealed interface Source permits Generated, Dataset {
  String name();

  Dataset<?> load();
}
