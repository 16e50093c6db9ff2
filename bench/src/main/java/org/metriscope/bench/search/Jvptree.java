package org.metriscope.bench.search;

import static java.util.Objects.requireNonNull;

import com.eatthepath.jvptree.DistanceFunction;
import com.eatthepath.jvptree.VPTree;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.space.Minkowski;

/** jvptree with its defaults, which keep up to 32 points in a leaf. It takes no seed. */
final class Jvptree implements Contender<List<double[]>> {
  private final List<double[]> points;
  private final IdentityHashMap<double[], Integer> numbers = new IdentityHashMap<>();
  private final DistanceFunction<double[]> distance;
  private VPTree<double[], double[]> tree;

  Jvptree(Workload workload, @Nullable Runnable counter) {
    points = workload.points();
    points.forEach(point -> numbers.put(point, numbers.size()));
    distance =
        counter == null
            ? Minkowski.L2::distance
            : (a, b) -> {
              counter.run();
              return Minkowski.L2.distance(a, b);
            };
    tree = new VPTree<>(distance);
  }

  @Override
  public void build() {
    tree = new VPTree<>(distance, points);
  }

  @Override
  public List<double[]> nearest(double[] query, int k) {
    return tree.getNearestNeighbors(query, k);
  }

  @Override
  public List<double[]> inRange(double[] query, double radius) {
    return tree.getAllWithinDistance(query, radius);
  }

  @Override
  public int[] points(List<double[]> answer) {
    return answer.stream().mapToInt(point -> requireNonNull(numbers.get(point))).toArray();
  }
}
