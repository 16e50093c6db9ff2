package org.metriscope.model.hierarchy;

import java.util.AbstractList;
import java.util.RandomAccess;
import org.metriscope.model.space.Distances;

/**
 * Constraints that are read from a structure's own table, which must no longer change. A search
 * takes their bounds by place, and makes only those that turn out tightest.
 */
public abstract class Tabulated extends AbstractList<Constraint> implements RandomAccess {
  /** Equal to that of the constraint at this place. */
  public abstract double lowerBound(int place, Distances query);

  /** Likewise. */
  public abstract double upperBound(int place, Distances query);
}
