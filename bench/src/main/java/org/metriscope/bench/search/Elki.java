package org.metriscope.bench.search;

import static java.util.Objects.requireNonNull;

import elki.data.DoubleVector;
import elki.data.NumberVector;
import elki.data.type.TypeUtil;
import elki.database.StaticArrayDatabase;
import elki.database.ids.DBIDRange;
import elki.database.ids.DoubleDBIDList;
import elki.database.ids.DoubleDBIDListIter;
import elki.database.query.PrioritySearcher;
import elki.database.query.distance.DistanceQuery;
import elki.database.query.knn.KNNSearcher;
import elki.database.query.range.RangeSearcher;
import elki.database.relation.Relation;
import elki.datasource.ArrayAdapterDatabaseConnection;
import elki.distance.minkowski.EuclideanDistance;
import elki.index.DistancePriorityIndex;
import elki.index.Index;
import elki.index.IndexFactory;
import elki.index.KNNIndex;
import elki.index.RangeIndex;
import elki.index.laesa.LAESA;
import elki.index.tree.metrical.mtreevariants.mtree.MTreeFactory;
import elki.index.tree.metrical.vptree.GNAT;
import elki.index.tree.metrical.vptree.VPTree;
import elki.persistent.AbstractPageFileFactory;
import elki.utilities.ELKIBuilder;
import org.jspecify.annotations.Nullable;

/**
 * An index of ELKI's, with its defaults but for the parameter that both sides set. The searchers
 * come from the index itself, so none can be a scan in disguise.
 */
final class Elki implements Contender<DoubleDBIDList> {
  private final Relation<NumberVector> relation;
  private final EuclideanDistance distance;
  private final IndexFactory<NumberVector> factory;
  private final boolean isBestFirst;
  private @Nullable KNNSearcher<NumberVector> nearest;
  private @Nullable RangeSearcher<NumberVector> inRange;

  /** Some of ELKI's own counters miss distances, so they are counted here. */
  @SuppressWarnings("deprecation") // Only to make callers use the one instance.
  private static final class Counting extends EuclideanDistance {
    private final Runnable counter;

    Counting(Runnable counter) {
      this.counter = counter;
    }

    @Override
    public double distance(NumberVector a, NumberVector b) {
      counter.run();
      return super.distance(a, b);
    }
  }

  /** Its vp-tree and GNAT search depth-first by default, and have a best-first search too. */
  Elki(String structure, boolean isBestFirst, Workload workload, @Nullable Runnable counter) {
    this.isBestFirst = isBestFirst;
    StaticArrayDatabase database =
        new StaticArrayDatabase(
            new ArrayAdapterDatabaseConnection(workload.points().toArray(double[][]::new)));
    database.initialize();
    relation = database.getRelation(TypeUtil.NUMBER_VECTOR_FIELD);
    distance = counter == null ? EuclideanDistance.STATIC : new Counting(counter);
    factory = factory(structure, distance);
  }

  private static IndexFactory<NumberVector> factory(String structure, EuclideanDistance distance) {
    return switch (structure) {
      case "vp" ->
          new ELKIBuilder<VPTree.Factory<NumberVector>>(VPTree.Factory.class)
              .with(VPTree.Factory.Par.DISTANCE_FUNCTION_ID, distance)
              .with(VPTree.Factory.Par.TRUNCATE_ID, 1)
              .with(VPTree.Factory.Par.SEED_ID, 1)
              .build();
      case "gnat" ->
          new ELKIBuilder<GNAT.Factory<NumberVector>>(GNAT.Factory.class)
              .with(GNAT.Factory.Par.DISTANCE_FUNCTION_ID, distance)
              .with(GNAT.Factory.Par.NUMBER_VANTAGE_POINTS_ID, 10)
              .with(GNAT.Factory.Par.SEED_ID, 1)
              .build();
      case "laesa" ->
          new ELKIBuilder<LAESA.Factory<NumberVector>>(LAESA.Factory.class)
              .with(LAESA.Factory.Par.DISTANCE_FUNCTION_ID, distance)
              .with(LAESA.Factory.Par.M_ID, 16)
              .with(LAESA.Factory.Par.SEED_ID, 1)
              .build();
      default ->
          new ELKIBuilder<MTreeFactory<NumberVector>>(MTreeFactory.class)
              .with(MTreeFactory.Par.DISTANCE_FUNCTION_ID, distance)
              .with(AbstractPageFileFactory.Par.PAGE_SIZE_ID, 1024)
              .build();
    };
  }

  @Override
  @SuppressWarnings("unchecked") // All four answer both kinds of query on the relation's objects.
  public void build() {
    Index index = factory.instantiate(relation);
    index.initialize();
    DistanceQuery<NumberVector> distances = distance.instantiate(relation);
    if (isBestFirst) {
      PrioritySearcher<NumberVector> bestFirst =
          ((DistancePriorityIndex<NumberVector>) index)
              .priorityByObject(distances, Double.POSITIVE_INFINITY, 0);
      nearest = bestFirst;
      inRange = bestFirst;
      return;
    }
    nearest = ((KNNIndex<NumberVector>) index).kNNByObject(distances, Workload.K, 0);
    inRange =
        ((RangeIndex<NumberVector>) index).rangeByObject(distances, Double.POSITIVE_INFINITY, 0);
  }

  @Override
  public DoubleDBIDList nearest(double[] query, int k) {
    return requireNonNull(nearest).getKNN(DoubleVector.wrap(query), k);
  }

  @Override
  public DoubleDBIDList inRange(double[] query, double radius) {
    return requireNonNull(inRange).getRange(DoubleVector.wrap(query), radius);
  }

  @Override
  public int[] points(DoubleDBIDList answer) {
    int[] points = new int[answer.size()];
    for (DoubleDBIDListIter found = answer.iter(); found.valid(); found.advance()) {
      points[found.getOffset()] = ((DBIDRange) relation.getDBIDs()).getOffset(found);
    }
    return points;
  }
}
