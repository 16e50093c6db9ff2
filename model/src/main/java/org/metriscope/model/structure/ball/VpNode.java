package org.metriscope.model.structure.ball;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;

/**
 * A node of the dynamic vp-tree. Objects lie only in leaves; a vantage point is a copy, and may
 * outlive its object.
 */
final class VpNode {
  final int id;

  /** A leaf's is 0. */
  final int height;

  final List<Integer> objects = new ArrayList<>();
  final List<VpNode> children = new ArrayList<>();

  /** Cutoff i lies between children i and i + 1. An object right at it may be on either side. */
  final List<Double> cutoffs = new ArrayList<>();

  int vantage = -1;

  /** The objects in and under this node. */
  int size;

  private @Nullable Element frozen;

  VpNode(int id, int height) {
    this.id = id;
    this.height = height;
  }

  /** Called for each node on the path of an update. */
  void changed(int objectsAdded) {
    size += objectsAdded;
    frozen = null;
  }

  Shell shell(int child) {
    return new Shell(
        vantage,
        child == 0 ? 0 : cutoffs.get(child - 1),
        child == cutoffs.size() ? Double.POSITIVE_INFINITY : cutoffs.get(child),
        Rule.CUTOFF);
  }

  Stream<VpNode> nodes() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(VpNode::nodes));
  }

  Element freeze(List<Shell> region, VpPaths paths) {
    if (frozen == null || !frozen.constraints().equals(region)) {
      frozen =
          new Element(
              id,
              Element.Kind.NODE,
              region,
              height == 0 ? new int[0] : new int[] {vantage},
              objects.stream()
                  .filter(object -> !paths.has(object))
                  .mapToInt(object -> object)
                  .toArray(),
              Stream.concat(
                      objects.stream().filter(paths::has).map(paths::entry),
                      IntStream.range(0, children.size())
                          .mapToObj(
                              child -> children.get(child).freeze(List.of(shell(child)), paths)))
                  .toList());
    }
    return frozen;
  }
}
