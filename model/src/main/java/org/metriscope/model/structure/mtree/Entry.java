package org.metriscope.model.structure.mtree;

import org.jspecify.annotations.Nullable;
import org.metriscope.model.hierarchy.Shell;

/**
 * An entry of an M-tree node: an object, or a routing object with its subtree (Ciaccia, Patella and
 * Zezula 1997, 3.1).
 */
final class Entry {
  final int id;
  final int object;
  final @Nullable Node subtree;

  /** No object in the subtree is farther than this from {@link #object}. 0 in a leaf. */
  double radius;

  /** The distance to the routing object of this entry's node; NaN in the root, which has none. */
  double toParent = Double.NaN;

  Entry(int id, int object, @Nullable Node subtree) {
    this.id = id;
    this.object = object;
    this.subtree = subtree;
  }

  Shell ball() {
    return Shell.covering(object, radius);
  }
}
