package org.metriscope.model.scenario;

import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Settings;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.search.Index;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;
import org.metriscope.model.space.Distances;
import org.metriscope.model.space.Space;
import org.metriscope.model.trace.Trace;

/** A structure built on some data, and what that cost. */
public record Built(Index index, Hierarchy hierarchy, long evaluations) {
  public static Built of(Structure structure, Settings settings, Space<?> space, long seed) {
    Construction construction = new Construction(space, structure.check(settings), seed);
    Index index = structure.builder().apply(construction);
    return new Built(index, new Hierarchy(index.root()), construction.evaluations());
  }

  public Search.Result search(Order order, Query query, Distances fromQuery) {
    return Search.run(index, order, query, fromQuery, null);
  }

  public Trace trace(Order order, Query query, Distances fromQuery) {
    return Trace.record(index, hierarchy, order, query, fromQuery);
  }
}
