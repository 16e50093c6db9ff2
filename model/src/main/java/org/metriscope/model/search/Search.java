package org.metriscope.model.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.disk.Disk;
import org.metriscope.model.disk.Paging;
import org.metriscope.model.disk.Work;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.space.Distances;
import org.metriscope.model.space.Meter;

/**
 * One query in progress, and the moves that every search procedure is made of: open, measure,
 * offer, bound, prune. Each move reports its step, so the code that is traced is the code that
 * runs.
 */
public final class Search {
  private final Index index;
  private final Query query;
  private final Meter.ForQuery meter;
  private final NearestList best;
  private final @Nullable Consumer<Step> listener;
  private final @Nullable Paging paging;
  private final Disk disk = new Disk();
  private int readsTold;

  private Search(Index index, Query query, Distances fromQuery, @Nullable Consumer<Step> listener) {
    this.index = index;
    this.query = query;
    this.meter = new Meter.ForQuery(fromQuery);
    this.best = new NearestList(query);
    this.listener = listener;
    this.paging = index.paging().orElse(null);
  }

  /** An answer, and the number of distances that it took. */
  public record Result(List<Neighbour> neighbours, int evaluations, Work work) {}

  /** Runs a query. With no listener, no step is made. */
  public static Result run(
      Index index,
      Order order,
      Query query,
      Distances fromQuery,
      @Nullable Consumer<Step> listener) {
    Search search = new Search(index, query, fromQuery, listener);
    List<Neighbour> answer = order.procedure(index, query).run(search);
    search.tell(Step.Finished::new);
    return new Result(
        answer, search.meter.evaluations(), Work.of(search.disk.reads(), search.meter.lookUps()));
  }

  public Query query() {
    return query;
  }

  public double radius() {
    return best.radius();
  }

  /** The distances measured so far. */
  public Distances known() {
    return meter;
  }

  public Disk disk() {
    return disk;
  }

  public boolean knows(int object) {
    return meter.knows(object);
  }

  public Branch root() {
    return Branch.unbounded(index.root());
  }

  /** Opens an element, measures its pivots and objects, and offers each to the answer. */
  public void visit(Branch branch) {
    visit(branch, this::offer);
  }

  /** Opens an element, measures its pivots and objects, and passes on each that is new. */
  public void visit(Branch branch, IntConsumer found) {
    open(branch);
    for (int pivot : branch.element().pivots()) {
      if (measure(pivot, true) && isObject(pivot)) {
        found.accept(pivot);
      }
    }
    for (int object : branch.element().objects()) {
      if (measure(object, false)) {
        found.accept(object);
      }
    }
  }

  /** Made-up pivots are numbered after the objects. */
  private boolean isObject(int pivot) {
    return pivot < index.root().size();
  }

  public void open(Branch branch) {
    if (paging != null) {
      paging.open(branch.element(), disk);
    }
    tell(() -> new Step.Opened(branch, radius()));
  }

  /** Evaluates the distance to an object. False if it was known, which costs nothing. */
  public boolean measure(int object, boolean asPivot) {
    if (meter.knows(object)) {
      return false;
    }
    if (paging != null && !asPivot) {
      paging.measure(object, disk);
    }
    double distance = meter.measure(object);
    tell(() -> new Step.Measured(object, distance, asPivot));
    return true;
  }

  /** Offers a measured object to the answer. Offer each object once at most. */
  public void offer(int object) {
    Neighbour found = new Neighbour(object, meter.to(object));
    if (best.wouldTake(found)) {
      Neighbour evicted = best.add(found);
      tell(() -> new Step.Accepted(found, evicted, radius()));
    }
  }

  /** The children with their bounds. An entry whose object is measured gives way to its subtree. */
  public List<Branch> children(Branch parent) {
    List<Branch> children = new ArrayList<>(parent.element().children().size());
    Distances usable = parent.element().equals(index.root()) ? only(pivotsInUse()) : meter;
    for (Element element : parent.element().children()) {
      Branch child = parent.child(element, usable);
      if (element.kind() == Element.Kind.ENTRY && meter.knows(element.head())) {
        children.addAll(children(child));
      } else {
        children.add(child);
      }
    }
    return children;
  }

  /**
   * Those of the root's pivots that this query prunes with. Call it once, when all are measured.
   */
  public int[] pivotsInUse() {
    int[] pivots = index.pivotsFor(meter);
    if (pivots.length < index.root().pivots().length) {
      tell(() -> new Step.PivotsChosen(Arrays.stream(pivots).boxed().toList()));
    }
    return pivots;
  }

  private Distances only(int[] pivots) {
    if (paging != null) {
      paging.boundRows(pivots, disk);
    }
    BitSet usable = new BitSet();
    Arrays.stream(pivots).forEach(usable::set);
    return pivots.length == index.root().pivots().length
        ? meter
        : pivot -> usable.get(pivot) ? meter.to(pivot) : Double.NaN;
  }

  /** Shrinks the radius on the strength of upper bounds. */
  public void tighten(double radius, Branch promising) {
    best.tighten(radius);
    tell(() -> new Step.Tightened(radius, promising));
  }

  /** Whether a branch's bounds leave room for an object of the answer. */
  public boolean mayHoldAnswer(Branch branch) {
    return query.verdict(branch, radius()) == Query.Verdict.MAY_HOLD;
  }

  /** The pruning test: true if the branch survives, and if not, it is reported as pruned. */
  public boolean survives(Branch branch) {
    if (mayHoldAnswer(branch)) {
      return true;
    }
    tell(() -> new Step.Pruned(List.of(branch), radius(), false));
    return false;
  }

  /**
   * Reports that a run of rows is ruled out with no look at each. They are listed only if someone
   * listens.
   */
  public void skipped(Function<Distances, Stream<Branch>> rows) {
    List<Branch> branches = listener == null ? List.of() : rows.apply(meter::peek).toList();
    if (!branches.isEmpty()) {
      tell(() -> new Step.Pruned(branches, radius(), false));
    }
  }

  /** Reports that a branch now waits in the procedure's queue or stack. */
  public void queued(Branch branch) {
    tell(() -> new Step.Queued(List.of(branch)));
  }

  /** Reports that the front of the queue has failed, and with it all that wait behind. */
  public void stopped(Collection<Branch> queue) {
    if (!queue.isEmpty()) {
      tell(
          () ->
              new Step.Pruned(queue.stream().sorted(query.branchOrder()).toList(), radius(), true));
    }
  }

  /** Reports a step. It is made only if someone listens. */
  public void tell(Supplier<Step> step) {
    if (listener == null) {
      return;
    }
    if (paging != null) {
      listener.accept(
          new Step.Charged(
              List.copyOf(disk.reads().subList(readsTold, disk.reads().size())), meter.lookUps()));
      readsTold = disk.reads().size();
    }
    listener.accept(step.get());
  }

  /** The objects accepted so far, best first. */
  public List<Neighbour> answer() {
    return best.sorted();
  }
}
