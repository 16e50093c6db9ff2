package org.metriscope.model.scenario;

import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.build.Construction;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.search.Index;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;
import org.metriscope.model.space.Space;
import org.metriscope.model.trace.BuildTrace;
import org.metriscope.model.trace.Trace;

/**
 * A structure built on some data, and what that cost.
 *
 * @param space the data, and after it the pivots that the structure made up
 */
public record Built(Index index, Hierarchy hierarchy, long evaluations, Space<?> space) {
  public static Built of(Lane lane, Space<?> space, long seed) {
    Construction construction = new Construction(space, lane.settings(), seed, null);
    Index index = lane.structure().builder().apply(construction);
    return new Built(
        index, new Hierarchy(index.root()), construction.evaluations(), construction.space());
  }

  /** Builds the same structure again, watched. */
  public static BuildTrace record(Lane lane, Space<?> space, long seed) {
    if (space.size() > BuildTrace.MOST_OBJECTS) {
      throw new InputException(
          "Construction can be stepped for up to "
              + Decimals.count(BuildTrace.MOST_OBJECTS, "object")
              + ", not "
              + Decimals.count(space.size())
              + ".");
    }
    BuildTrace.Recorder recorder = new BuildTrace.Recorder();
    return recorder.finish(
        lane.structure()
            .builder()
            .apply(new Construction(space, lane.settings(), seed, recorder))
            .root());
  }

  /** Searches around the query object with this value. */
  public Search.Result search(Order order, Query query, String at) {
    return Search.run(index, order, query, space.uncountedFrom(at), null);
  }

  public Trace trace(Order order, Query query, String at) {
    return Trace.record(index, hierarchy, order, query, space.uncountedFrom(at));
  }
}
