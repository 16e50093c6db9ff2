package org.metriscope.model.structure.mtree;

import org.jspecify.annotations.Nullable;
import org.metriscope.model.hierarchy.Shell;

/**
 * An entry of an M-tree node: an object, or a routing object with its subtree (Ciaccia, Patella and
 * Zezula 1997, 3.1).
 *
 * @param radius no object in the subtree is farther than this from the routing object; 0 in a leaf
 */
record Entry(int id, int object, @Nullable Node subtree, double radius) {
  static Entry ofObject(int id, int object) {
    return new Entry(id, object, null, 0);
  }

  Shell ball() {
    return Shell.covering(object, radius);
  }
}
