package org.metriscope.model.search;

import static java.util.Objects.requireNonNull;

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
  private final Element root;
  private final Query query;
  private final boolean isPlain;
  private final Meter.ForQuery meter;
  private final Distances shown;
  private final NearestList best;
  private final @Nullable Consumer<Step> listener;
  private final @Nullable Paging paging;
  private final Disk disk = new Disk();
  private final IntConsumer offer = this::offer;

  private Search(Index index, Query query, Distances fromQuery, @Nullable Consumer<Step> listener) {
    this.index = index;
    this.root = index.root();
    this.query = query;
    this.isPlain = query.isPlain();
    this.meter = new Meter.ForQuery(fromQuery);
    this.shown = meter::peek;
    this.best = new NearestList(query);
    this.paging = index.paging().orElse(null);
    this.listener =
        listener != null && paging != null ? new Charger(listener, disk, meter) : listener;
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
    try (Meter.ForQuery meter = search.meter) {
      List<Neighbour> answer = order.procedure(index, query).run(search);
      search.tell(Step.Finished::new);
      return new Result(answer, meter.evaluations(), Work.of(search.disk.reads(), meter.lookUps()));
    }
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

  /** The same, for showing only: a look at them counts as no comparison. */
  public Distances shown() {
    return shown;
  }

  public Disk disk() {
    return disk;
  }

  public boolean knows(int object) {
    return meter.knows(object);
  }

  public Branch root() {
    return Branch.unbounded(root);
  }

  /** Opens an element, measures its pivots and objects, and offers each to the answer. */
  public void visit(Branch branch) {
    visit(branch, offer);
  }

  /** Opens an element, measures its pivots and objects, and passes on each that is new. */
  public void visit(Branch branch, IntConsumer found) {
    open(branch);
    Element element = branch.element();
    if (element.measuresHeadAlone()) {
      take(element.head(), element.hasPivots(), found);
      return;
    }
    for (int pivot : element.pivots()) {
      take(pivot, true, found);
    }
    for (int object : element.objects()) {
      take(object, false, found);
    }
  }

  private void take(int object, boolean asPivot, IntConsumer found) {
    if (measure(object, asPivot) && (isObject(object) || !asPivot)) {
      found.accept(object);
    }
  }

  /** Made-up pivots are numbered after the objects. */
  private boolean isObject(int pivot) {
    return pivot < root.size();
  }

  public void open(Branch branch) {
    if (paging != null) {
      paging.open(branch.element(), disk);
    }
    if (isTraced()) {
      report(new Step.Opened(branch, radius()));
    }
  }

  /** Evaluates the distance to an object. False if it was known, which costs nothing. */
  public boolean measure(int object, boolean asPivot) {
    if (meter.knows(object)) {
      return false;
    }
    evaluate(object, asPivot);
    return true;
  }

  private double evaluate(int object, boolean asPivot) {
    if (paging != null && !asPivot) {
      paging.measure(object, disk);
    }
    double distance = meter.measure(object);
    if (isTraced()) {
      report(new Step.Measured(object, distance, asPivot));
    }
    return distance;
  }

  /** Measures a new object, offers it to the answer, and returns its distance. */
  public double meet(int object, boolean asPivot) {
    double distance = evaluate(object, asPivot);
    offer(object, distance);
    return distance;
  }

  /** Offers a measured object to the answer. Offer each object once at most. */
  public void offer(int object) {
    offer(object, meter.to(object));
  }

  private void offer(int object, double distance) {
    if (best.wouldTake(object, distance)) {
      accept(object, distance);
    }
  }

  private void accept(int object, double distance) {
    Neighbour evicted = isTraced() ? best.nextToLeave() : null;
    best.add(object, distance);
    if (isTraced()) {
      report(new Step.Accepted(new Neighbour(object, distance), evicted, radius()));
    }
  }

  /** The children with their bounds. An entry whose object is measured gives way to its subtree. */
  public List<Branch> children(Branch parent) {
    List<Branch> children = new ArrayList<>(parent.element().childCount());
    forEachChild(parent, children::add);
    return children;
  }

  /** The same one by one, which spares the list. */
  void forEachChild(Branch parent, Consumer<Branch> action) {
    passChildren(parent, parent.element().equals(root) ? only(pivotsInUse()) : meter, action);
  }

  private void passChildren(Branch parent, Distances usable, Consumer<Branch> action) {
    for (int place = 0; place < parent.element().childCount(); place++) {
      Element child = parent.element().child(place);
      if (child.kind() != Element.Kind.ENTRY || !meter.knows(child.head())) {
        action.accept(parent.child(child, usable));
      } else if (!child.isObjectEntry()) {
        passChildren(parent.child(child, usable), meter, action);
      }
    }
  }

  /**
   * Those of the root's pivots that this query prunes with. Call it once, when all are measured.
   */
  public int[] pivotsInUse() {
    int[] pivots = index.pivotsFor(meter);
    if (pivots.length < root.pivots().length) {
      tell(() -> new Step.PivotsChosen(Arrays.stream(pivots).boxed().toList()));
    }
    return pivots;
  }

  private Distances only(int[] pivots) {
    if (paging != null) {
      paging.boundRows(pivots, disk);
    }
    return pivots.length == root.pivots().length ? meter : only(pivots, meter);
  }

  private static Distances only(int[] pivots, Distances all) {
    BitSet usable = new BitSet();
    Arrays.stream(pivots).forEach(usable::set);
    return pivot -> usable.get(pivot) ? all.to(pivot) : Double.NaN;
  }

  /** Shrinks the radius on the strength of upper bounds. */
  public void tighten(double radius, Branch promising) {
    best.tighten(radius);
    tell(() -> new Step.Tightened(radius, promising));
  }

  /** Whether a branch's bounds leave room for an object of the answer. */
  public boolean mayHoldAnswer(Branch branch) {
    return mayHoldAnswer(branch.lower(), branch.upper());
  }

  /** The same for bounds alone. One that is NaN, being unknown, rules nothing out. */
  public boolean mayHoldAnswer(double lower, double upper) {
    return isPlain
        ? !(lower > radius())
        : query.verdict(lower, upper, radius()) == Query.Verdict.MAY_HOLD;
  }

  /** The pruning test: true if the branch survives, and if not, it is reported as pruned. */
  public boolean survives(Branch branch) {
    if (mayHoldAnswer(branch)) {
      return true;
    }
    if (isTraced()) {
      report(new Step.Pruned(List.of(branch), radius(), false));
    }
    return false;
  }

  /**
   * Reports that a run of rows is ruled out with no look at each. They are listed only if someone
   * listens.
   */
  public void skipped(Function<Distances, Stream<Branch>> rows) {
    if (listener != null) {
      pruned(rows.apply(shown).toList());
    }
  }

  /** Reports that these branches have failed the pruning test. */
  public void pruned(List<Branch> branches) {
    if (!branches.isEmpty()) {
      tell(() -> new Step.Pruned(branches, radius(), false));
    }
  }

  /** Reports that a branch now waits in the procedure's queue or stack. */
  public void queued(Branch branch) {
    if (isTraced()) {
      report(new Step.Queued(List.of(branch)));
    }
  }

  /** Reports that the front of the queue has failed, and with it all that wait behind. */
  public void stopped(Collection<Branch> queue) {
    if (!queue.isEmpty()) {
      tell(() -> new Step.Pruned(inOrder(queue), radius(), true));
    }
  }

  private List<Branch> inOrder(Collection<Branch> queue) {
    Branch[] branches = queue.toArray(Branch[]::new);
    Arrays.sort(branches, query.branchOrder());
    return List.of(branches);
  }

  /** Whether anyone listens to the steps. */
  public boolean isTraced() {
    return listener != null;
  }

  /** Reports a step. It is made only if someone listens. */
  public void tell(Supplier<Step> step) {
    if (isTraced()) {
      report(step.get());
    }
  }

  private void report(Step step) {
    requireNonNull(listener).accept(step);
  }

  /** The objects accepted so far, best first. */
  public List<Neighbour> answer() {
    return best.sorted();
  }
}
