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
 * A true neighbour that a search failed to find, because its structure is inexact or the distance
 * is no metric.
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

  /** The share of the exact answer that a search found. */
  public static double recall(Search.Result result, Query query, int missed) {
    int exact =
        query.kind() == Query.Kind.RANGE
            ? result.neighbours().size() + missed
            : Math.max(
                result.neighbours().size(),
                Math.min(query.k(), result.neighbours().size() + missed));
    return exact == 0 ? 1 : 1 - (double) missed / exact;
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
