package org.metriscope.model.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.InputException;
import org.metriscope.model.data.Edit;
import org.metriscope.model.data.Source;
import org.metriscope.model.disk.CostModel;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;

/**
 * All that decides a run. The window edits one, undo is a stack of them, and the command line
 * parses into one. The same scenario gives the same trace on every machine.
 *
 * @param seed for the random choices made in building
 * @param lanes one, or two to compare
 * @param at the query object; null to show the structure with no query
 */
public record Scenario(
    Source data,
    List<Edit> edits,
    String metric,
    long seed,
    List<Lane> lanes,
    Query query,
    @Nullable Target at,
    Phase phase,
    Projection projection,
    CostModel costs) {
  public Scenario {
    edits = List.copyOf(edits);
    lanes = List.copyOf(lanes);
    phase = phase == Phase.UPDATE && edits.isEmpty() ? Phase.SEARCH : phase;
    if (lanes.isEmpty() || lanes.size() > 2) {
      throw new InputException("A scenario has one stage or two, not " + lanes.size() + ".");
    }
  }

  /** A vp-tree on the data under its default metric, with no query yet. */
  public static Scenario of(Source data, String metric) {
    return new Scenario(
        data,
        List.of(),
        metric,
        1,
        List.of(Lane.of("vp", Order.BEST_FIRST)),
        Query.nearest(1),
        null,
        Phase.SEARCH,
        Projection.AUTO,
        CostModel.DIGOUT);
  }

  /** Other data, without the edits and the picked pivots that belonged to the old. */
  public Scenario withData(Source other) {
    return new Scenario(
        other,
        List.of(),
        metric,
        seed,
        lanes.stream().map(lane -> lane.withPicked(Stream.empty())).toList(),
        query,
        at,
        phase,
        projection,
        costs);
  }

  public Scenario withEdit(Edit edit) {
    return withEdits(List.of(edit));
  }

  /** More edits. A deleted row is no longer picked as a pivot. */
  public Scenario withEdits(List<Edit> more) {
    List<Lane> kept =
        lanes.stream()
            .map(
                lane ->
                    lane.withPicked(
                        lane.picked().stream().filter(row -> !more.contains(new Edit.Delete(row)))))
            .toList();
    return new Scenario(
        data,
        Stream.concat(edits.stream(), more.stream()).toList(),
        metric,
        seed,
        kept,
        query,
        at,
        phase,
        projection,
        costs);
  }

  public Scenario withMetric(String other) {
    return new Scenario(data, edits, other, seed, lanes, query, at, phase, projection, costs);
  }

  public Scenario withSeed(long other) {
    return new Scenario(data, edits, metric, other, lanes, query, at, phase, projection, costs);
  }

  public Scenario withLanes(List<Lane> other) {
    return new Scenario(data, edits, metric, seed, other, query, at, phase, projection, costs);
  }

  public Scenario withQuery(Query other) {
    return new Scenario(data, edits, metric, seed, lanes, other, at, phase, projection, costs);
  }

  public Scenario withTarget(@Nullable Target other) {
    return new Scenario(data, edits, metric, seed, lanes, query, other, phase, projection, costs);
  }

  public Scenario withPhase(Phase other) {
    return new Scenario(data, edits, metric, seed, lanes, query, at, other, projection, costs);
  }

  public Scenario withProjection(Projection other) {
    return new Scenario(data, edits, metric, seed, lanes, query, at, phase, other, costs);
  }

  public Scenario withCosts(CostModel other) {
    return new Scenario(data, edits, metric, seed, lanes, query, at, phase, projection, other);
  }

  public boolean showsSearch() {
    return phase == Phase.SEARCH && at != null;
  }

  /** With no search to tell them apart, two lanes that build the same structure show as one. */
  public List<Lane> shownLanes() {
    return !showsSearch() && lanes.get(0).buildsLike(lanes.get(lanes.size() - 1))
        ? lanes.subList(0, 1)
        : lanes;
  }

  /** Every structure in one order. Two orders of one structure become one stage. */
  public Scenario inOrder(Order order) {
    return withLanes(
        lanes.stream().limit(isInBothOrders() ? 1 : 2).map(lane -> lane.withOrder(order)).toList());
  }

  public boolean isInBothOrders() {
    return equals(inBothOrders());
  }

  /** Changes the first lane, and with it a second that differs only in being depth-first. */
  public Scenario withFirstLane(UnaryOperator<Lane> change) {
    Scenario changed = withLane(0, change.apply(lanes.get(0)));
    return isInBothOrders() ? changed.inBothOrders() : changed;
  }

  /** The first lane, searched best-first and depth-first side by side. */
  public Scenario inBothOrders() {
    return withLanes(
        List.of(
            lanes.get(0).withOrder(Order.BEST_FIRST), lanes.get(0).withOrder(Order.DEPTH_FIRST)));
  }

  public Scenario withLane(int place, Lane lane) {
    List<Lane> changed = new ArrayList<>(lanes);
    changed.set(place, lane);
    return withLanes(changed);
  }

  /** Whether both scenarios hold the same objects. */
  public boolean sharesData(Scenario other) {
    return data.equals(other.data) && edits.equals(other.edits);
  }

  /** Whether a lane would build the same structure in both scenarios. */
  public boolean sharesSpace(Scenario other) {
    return sharesData(other) && metric.equals(other.metric) && seed == other.seed;
  }
}
