package org.metriscope.model.structure.mtree;

/** One side of a split: the place of its routing object, and of every entry that goes with it. */
@SuppressWarnings("ArrayRecordComponent") // Halves are never compared.
record Half(int routing, int[] places) {
  /** The covering radius (Ciaccia, Patella and Zezula 1997, 3.4). */
  double radius(Overflow overflow) {
    double radius = 0;
    for (int place : places) {
      radius = Math.max(radius, overflow.distance(routing, place) + overflow.radii()[place]);
    }
    return radius;
  }
}
