package org.metriscope.model.structure.mtree;

import java.util.List;

/** One side of a split: the place of its routing object, and of every entry that goes with it. */
record Half(int routing, List<Integer> places) {
  /** The covering radius (Ciaccia, Patella and Zezula 1997, 3.4). */
  double radius(Overflow overflow) {
    double radius = 0;
    for (int place : places) {
      radius = Math.max(radius, overflow.distance(routing, place) + overflow.entry(place).radius);
    }
    return radius;
  }
}
