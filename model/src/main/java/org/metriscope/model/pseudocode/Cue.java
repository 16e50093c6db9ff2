package org.metriscope.model.pseudocode;

import org.metriscope.model.Choice;

/** What a step does, as a listing tags its lines. */
public enum Cue implements Choice {
  OPEN,
  PIVOT,
  MEASURE,
  ACCEPT,
  QUEUE,
  PRUNE,
  /** Pruning an entry by stored distances, with no evaluation. */
  FILTER,
  STOP,
  HOLD,
  REPORT,
  CHOOSE,
  RING,
  TIGHTEN,
  RAISE,
  CUT,
  JOIN,
  BOUND,
  STORE,
  SORT,
  CLUSTER,
  DESCEND,
  OVERFLOW,
  SEEK,
  REMOVE,
  UNDERFLOW,
  REGROUP,
  MOVE,
  DONE
}
