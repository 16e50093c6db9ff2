package org.metriscope.bench.search;

/** What is timed. Only our own structures can be traced. */
public enum Task {
  BUILD,
  NEAREST,
  IN_RANGE,
  TRACE,
  TRACE_WITH_STATES;

  Object run(Contender<?> index, double[] query, double radius) {
    return switch (this) {
      case BUILD -> {
        index.build();
        yield index;
      }
      case NEAREST -> index.nearest(query, Workload.K);
      case IN_RANGE -> index.inRange(query, radius);
      case TRACE -> ((Ours) index).trace(query, Workload.K);
      case TRACE_WITH_STATES -> ((Ours) index).traceWithStates(query, Workload.K);
    };
  }
}
