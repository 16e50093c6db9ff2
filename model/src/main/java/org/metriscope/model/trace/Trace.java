package org.metriscope.model.trace;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.hierarchy.Matrix;
import org.metriscope.model.pseudocode.Cue;
import org.metriscope.model.search.Index;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Search;
import org.metriscope.model.search.Step;
import org.metriscope.model.space.Distances;

/** One search, recorded. It tells the state at any position without replaying from the start. */
public final class Trace implements Progress {
  /** The position of something that does not happen. */
  public static final int NEVER = Integer.MAX_VALUE;

  private final Query query;
  private final Procedure procedure;
  private final List<Step> steps;
  private final Search.Result result;
  private final Optional<Matrix> matrix;
  private final DiskHistory disk;
  private final Hierarchy hierarchy;

  /**
   * What gives the state at any position. It takes time linear in the data, so it is made on
   * demand.
   */
  @SuppressWarnings("ArrayRecordComponent") // States are never compared.
  private record States(
      boolean ranksIncrementally,
      int[] spent,
      double[] radius,
      ObjectHistory objects,
      ElementHistory elements) {}

  private volatile @Nullable States states;

  private Trace(
      Query query,
      Procedure procedure,
      StepRecorder recorder,
      Search.Result result,
      Hierarchy hierarchy,
      Optional<Matrix> matrix) {
    this.matrix = matrix;
    this.disk = recorder.disk();
    this.query = query;
    this.procedure = procedure;
    this.steps = recorder.steps();
    this.result = result;
    this.hierarchy = hierarchy;
  }

  private States states() {
    States known = states;
    if (known == null) {
      known = findStates();
      states = known;
    }
    return known;
  }

  private States findStates() {
    boolean expands = procedure.pseudocode(query).lineFor(List.of(Cue.REPORT)).isPresent();
    int[] spent = new int[steps.size() + 1];
    double[] radius = new double[steps.size() + 1];
    radius[0] =
        !expands ? query.initialRadius() : query.seeksFarthest() ? Double.POSITIVE_INFINITY : 0;
    for (int i = 1; i <= steps.size(); i++) {
      Step step = steps.get(i - 1);
      spent[i] = spent[i - 1] + (step instanceof Step.Measured ? 1 : 0);
      radius[i] = expands ? frontAfter(step, radius[i - 1]) : radiusAfter(step, radius[i - 1]);
    }
    return new States(
        expands,
        spent,
        radius,
        new ObjectHistory(steps, hierarchy, query),
        new ElementHistory(steps, hierarchy, query, frontier()));
  }

  public static Trace record(
      Index index, Hierarchy hierarchy, Order order, Query query, Distances fromQuery) {
    StepRecorder recorder = new StepRecorder();
    Search.Result result = Search.run(index, order, query, fromQuery, recorder);
    return new Trace(
        query, order.procedure(index, query), recorder, result, hierarchy, index.matrix());
  }

  private static double radiusAfter(Step step, double before) {
    if (step instanceof Step.Tightened tightened) {
      return tightened.radius();
    }
    return step instanceof Step.Accepted accepted ? accepted.radius() : before;
  }

  private double frontAfter(Step step, double before) {
    if (step instanceof Step.Opened opened) {
      return query.seeksFarthest() ? opened.branch().upper() : opened.branch().lower();
    }
    return step instanceof Step.Reported reported ? reported.found().distance() : before;
  }

  public Query query() {
    return query;
  }

  public Procedure procedure() {
    return procedure;
  }

  public Search.Result result() {
    return result;
  }

  /** Whether objects are reported one by one as the search spreads, rather than kept in a list. */
  public boolean ranksIncrementally() {
    return states().ranksIncrementally;
  }

  public Procedure.Frontier frontier() {
    return procedure.frontier(query);
  }

  @Override
  public int length() {
    return steps.size();
  }

  /** The step that led to a position, from 1 to length. */
  public Step step(int position) {
    return steps.get(position - 1);
  }

  @Override
  public long spent(int position) {
    return states().spent[position];
  }

  /** The search radius. For an incremental ranking, how far the search has spread. */
  public double radius(int position) {
    return states().radius[position];
  }

  public ObjectHistory objects() {
    return states().objects;
  }

  public ElementHistory elements() {
    return states().elements;
  }

  /** The matrix that the search read its bounds from, if any. */
  public Optional<Matrix> matrix() {
    return matrix;
  }

  public DiskHistory disk() {
    return disk;
  }
}
