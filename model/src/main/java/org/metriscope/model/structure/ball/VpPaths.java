package org.metriscope.model.structure.ball;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.metriscope.model.build.Construction;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Shell;

/**
 * Each object's distances to the vantage points above it in a dynamic vp-tree, if the tree keeps
 * them.
 */
final class VpPaths {
  private record Path(int entryId, Map<Integer, Shell> byHeight) {}

  private final Construction construction;
  private final boolean areKept;
  private final Map<Integer, Path> paths = new HashMap<>();

  VpPaths(Construction construction, boolean areKept) {
    this.construction = construction;
    this.areKept = areKept;
  }

  void keep(int object, VpNode above, double distance) {
    if (areKept) {
      paths
          .computeIfAbsent(object, unused -> new Path(construction.nextId(), new TreeMap<>()))
          .byHeight()
          .put(above.height, Shell.stored(above.vantage, distance));
    }
  }

  boolean has(int object) {
    return paths.containsKey(object);
  }

  Element entry(int object) {
    Path path = requireNonNull(paths.get(object));
    return new Element(
        path.entryId(),
        Element.Kind.ENTRY,
        List.copyOf(path.byHeight().values()),
        new int[0],
        new int[] {object},
        List.of());
  }
}
