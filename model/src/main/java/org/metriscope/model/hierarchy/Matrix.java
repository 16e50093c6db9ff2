package org.metriscope.model.hierarchy;

/**
 * Stored distances, or bounds on them, from pivots to every object (Hjaltason and Samet 2003, 9).
 */
public final class Matrix {
  /** Reads one cell. */
  @FunctionalInterface
  public interface Lookup {
    Shell between(int pivot, int object);
  }

  private final int[] pivots;
  private final Lookup lookup;

  public Matrix(int[] pivots, Lookup lookup) {
    this.pivots = pivots;
    this.lookup = lookup;
  }

  /** The objects that have a row. */
  public int[] pivots() {
    return pivots;
  }

  /** Where an object lies around a pivot. */
  public Shell between(int pivot, int object) {
    return lookup.between(pivot, object);
  }
}
