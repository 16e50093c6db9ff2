package org.metriscope.model.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Decimals;
import org.metriscope.model.Headway;
import org.metriscope.model.InputException;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Structure;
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
 * @param space the data, and after it the pivots that are no part of it
 * @param updates what each edit cost a dynamic structure; {@code evaluations} includes them
 */
public record Built(
    Index index,
    Hierarchy hierarchy,
    long evaluations,
    Space<?> space,
    List<Construction.Cost> updates) {
  public static Built of(Lane lane, Space<?> space, long seed) {
    Construction construction = start(lane, space, seed, null);
    Index index = lane.structure().builder().apply(construction);
    Hierarchy hierarchy = new Hierarchy(index.root());
    return new Built(
        index,
        hierarchy,
        construction.evaluations(),
        construction.space().storedInOrder(hierarchy.members(index.root())),
        construction.updateCosts());
  }

  private static Construction start(
      Lane lane, Space<?> space, long seed, Construction.@Nullable Watcher watcher) {
    lane.structure().requireRoomFor(space.size());
    // Refuses a row that is not there, even if the structure would never ask for a pivot.
    lane.picked().forEach(space::objectInRow);
    Headway.report("Building", Headway.UNKNOWN);
    return new Construction(
        space, lane.structure().is(Structure.Trait.DYNAMIC), lane.settings(), seed, watcher);
  }

  /** Builds the same structure again, watched. */
  public static BuildTrace record(Lane lane, Space<?> space, long seed) {
    if (space.sizeWithExtras() > BuildTrace.MOST_OBJECTS) {
      throw new InputException(
          "Construction can be stepped for up to "
              + Decimals.count(BuildTrace.MOST_OBJECTS, "object")
              + ", not "
              + Decimals.count(space.sizeWithExtras())
              + ".");
    }
    return record(lane, space, seed, new BuildTrace.Recorder(true));
  }

  private static BuildTrace record(
      Lane lane, Space<?> space, long seed, BuildTrace.Recorder recorder) {
    return recorder.finish(
        lane.structure().builder().apply(start(lane, space, seed, recorder)).root());
  }

  /** Likewise, but watching only the last edit. */
  public static BuildTrace recordUpdate(Lane lane, Space<?> space, long seed) {
    return record(lane, space, seed, new BuildTrace.Recorder(false));
  }

  /** Searches around the query object with this value. */
  public Search.Result search(Order order, Query query, String at) {
    return Search.run(index, order, query, space.uncountedFrom(at), null);
  }

  public Trace trace(Order order, Query query, String at) {
    return Trace.record(index, hierarchy, order, query, space.uncountedFrom(at));
  }
}
