package org.metriscope.model.structure.hyperplane;

import java.util.List;
import java.util.Objects;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.hierarchy.Tabulated;
import org.metriscope.model.space.Distances;

/** What a GNAT node says about its split point j, as constraints of the hierarchy. */
abstract class GnatConstraints extends Tabulated {
  final GnatNode node;
  final int j;

  private GnatConstraints(GnatNode node, int j) {
    this.node = node;
    this.j = j;
  }

  /** The other split points, in order. */
  final int other(int place) {
    return place < j ? place : place + 1;
  }

  /** The ranges from the others to the split point and its cell. */
  static final class OfEntry extends GnatConstraints {
    OfEntry(GnatNode node, int j) {
      super(node, j);
    }

    @Override
    public int size() {
      return node.points.length - 1;
    }

    @Override
    public Shell get(int place) {
      return node.range(other(Objects.checkIndex(place, size())), j);
    }

    @Override
    public double lowerBound(int place, Distances query) {
      return lowerByRange(other(place), query);
    }

    @Override
    public double upperBound(int place, Distances query) {
      return upperByRange(other(place), query);
    }
  }

  /** The cell's sides against the others, and last the range from its own split point. */
  static final class OfCell extends GnatConstraints {
    private final boolean sharesTies;

    OfCell(GnatNode node, int j, boolean sharesTies) {
      super(node, j);
      this.sharesTies = sharesTies;
    }

    @Override
    public int size() {
      return node.points.length;
    }

    List<Constraint> sides() {
      return subList(0, size() - 1);
    }

    private boolean isSide(int place) {
      return place < size() - 1;
    }

    @Override
    public Constraint get(int place) {
      return isSide(Objects.checkIndex(place, size()))
          ? Cells.side(node.points, j, other(place), sharesTies)
          : node.range(j, j);
    }

    @Override
    public double lowerBound(int place, Distances query) {
      return isSide(place)
          ? Closer.lowerBound(query.to(node.points[j]), query.to(node.points[other(place)]))
          : lowerByRange(j, query);
    }

    @Override
    public double upperBound(int place, Distances query) {
      return isSide(place) ? Double.POSITIVE_INFINITY : upperByRange(j, query);
    }
  }

  final double lowerByRange(int i, Distances query) {
    return Shell.lowerBound(node.low(i, j), node.high(i, j), query.to(node.points[i]));
  }

  final double upperByRange(int i, Distances query) {
    return Shell.upperBound(node.high(i, j), query.to(node.points[i]));
  }
}
