package org.metriscope.model.scenario;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.search.Index;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;
import org.metriscope.model.space.Space;
import org.metriscope.model.trace.Trace;

/**
 * A true neighbour that a search failed to find, which can happen only if the distance is no
 * metric.
 *
 * @param position the step that lost it
 */
public record Miss(Neighbour neighbour, int position) {
  /** Compares a search with a linear scan, whose distances are not counted. */
  public static List<Miss> of(Trace trace, Space<?> space, String at) {
    return missed(trace.result(), trace.query(), space, at).stream()
        .map(
            found ->
                new Miss(
                    found,
                    Math.min(
                        trace.length(),
                        Math.min(
                            trace.objects().ruledOutAt(found.object()),
                            trace.objects().measuredAt(found.object())))))
        .toList();
  }

  /** The exact answer's objects that a result lacks. */
  public static List<Neighbour> missed(
      Search.Result result, Query query, Space<?> space, String at) {
    Element all =
        new Element(
            0,
            Element.Kind.NODE,
            List.of(),
            new int[0],
            IntStream.range(0, space.size()).toArray(),
            List.of());
    Set<Neighbour> found = Set.copyOf(result.neighbours());
    return Search.run(Index.of(all), Order.DEPTH_FIRST, query, space.uncountedFrom(at), null)
        .neighbours()
        .stream()
        .filter(exact -> !found.contains(exact))
        .toList();
  }
}
