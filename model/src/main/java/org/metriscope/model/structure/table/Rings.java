package org.metriscope.model.structure.table;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;

/** One pivot's rings, innermost first, each with an equal share of the objects. */
record Rings(List<Shell> shells, double farthest) {
  /** The ring that a distance falls in. */
  int ringAt(double distance) {
    return IntStream.range(0, shells.size())
        .filter(ring -> distance <= shells.get(ring).high())
        .findFirst()
        .orElse(shells.size() - 1);
  }

  /** The distance at a fractional ring number, where whole numbers are the middles of rings. */
  Shell at(double ring) {
    int whole = (int) Math.round(ring);
    Shell shell = shells.get(whole);
    return Shell.stored(
        shell.pivot(),
        shell.low() + (ring - whole + 0.5) * (Math.min(shell.high(), farthest) - shell.low()));
  }

  /** The one shell that takes in a run of rings. */
  Shell spanning(IntSummaryStatistics rings) {
    return new Shell(
        shells.get(0).pivot(),
        shells.get(rings.getMin()).low(),
        shells.get(rings.getMax()).high(),
        Rule.RING_SPAN);
  }
}
