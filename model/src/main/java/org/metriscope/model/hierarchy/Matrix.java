package org.metriscope.model.hierarchy;

import java.util.function.IntFunction;

/**
 * Stored distances, or bounds on them, from pivots to every object (Hjaltason and Samet 2003, 9).
 */
public final class Matrix {
  /** One pivot's row. */
  @FunctionalInterface
  public interface Row {
    Shell of(int object);
  }

  private final int[] pivots;
  private final IntFunction<Row> rows;

  public Matrix(int[] pivots, IntFunction<Row> rows) {
    this.pivots = pivots;
    this.rows = rows;
  }

  public Row row(int pivot) {
    return rows.apply(pivot);
  }

  /** The objects that have a row. */
  public int[] pivots() {
    return pivots;
  }

  /** Where an object lies around a pivot. */
  public Shell between(int pivot, int object) {
    return row(pivot).of(object);
  }
}
