package org.metriscope.bench.search;

import java.util.List;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Times two tasks in alternate iterations, so that a machine whose speed drifts slows both alike.
 * The queries are taken in turn.
 */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class SearchBenchmark {
  @Param("uniform-2")
  public String data;

  @Param("ours vp best-first")
  public String first;

  @Param("NEAREST")
  public Task firstTask;

  @Param("elki vp")
  public String second;

  @Param("NEAREST")
  public Task secondTask;

  private Workload workload;
  private List<Function<double[], Object>> jobs;
  private Function<double[], Object> job;
  private int iteration;
  private int turn;

  @Setup
  public void prepare() {
    workload = Workload.named(data);
    jobs = List.of(ready(first, firstTask), ready(second, secondTask));
    // Every index is searched as it lies after a collection, without its builder's garbage.
    System.gc();
  }

  /** Each side has points of its own, so that neither decides where the other's lie in memory. */
  private Function<double[], Object> ready(String contender, Task task) {
    Contender<?> index = Contender.named(contender, Workload.named(data), null);
    index.build();
    return query -> task.run(index, query, workload.radius());
  }

  @Setup(Level.Iteration)
  public void changeSides() {
    job = jobs.get(iteration++ % 2);
  }

  @Benchmark
  public Object run() {
    turn = (turn + 1) % Workload.QUERIES;
    return job.apply(workload.queries().get(turn));
  }
}
