package org.metriscope.bench.search;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time to build, and to answer one query. The queries are taken in turn. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class SearchBenchmark {
  @Param("uniform-2")
  public String data;

  @Param("ours vp best-first")
  public String contender;

  private Workload workload;
  private Contender<?> index;
  private int turn;

  @Setup
  public void prepare() {
    workload = Workload.named(data);
    index = Contender.named(contender, workload, null);
    index.build();
    // Every index is searched as it lies after a collection, without its builder's garbage.
    System.gc();
  }

  private double[] nextQuery() {
    turn = (turn + 1) % Workload.QUERIES;
    return workload.queries().get(turn);
  }

  @Benchmark
  public void build() {
    index.build();
  }

  @Benchmark
  public Object nearest() {
    return index.nearest(nextQuery(), Workload.K);
  }

  @Benchmark
  public Object inRange() {
    return index.inRange(nextQuery(), workload.radius());
  }

  @Benchmark
  public Object trace() {
    return ((Ours) index).trace(nextQuery(), Workload.K);
  }

  @Benchmark
  public Object traceWithStates() {
    return ((Ours) index).traceWithStates(nextQuery(), Workload.K);
  }
}
