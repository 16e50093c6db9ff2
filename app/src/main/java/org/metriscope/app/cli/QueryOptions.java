package org.metriscope.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.InputException;
import org.metriscope.model.search.Query;
import picocli.CommandLine.Option;

/** The options that say what to search for. */
final class QueryOptions {
  @Option(
      names = "--knn",
      paramLabel = "K",
      description = "The K nearest objects. The default is --knn 1.")
  private @Nullable Integer nearest;

  @Option(
      names = "--range",
      paramLabel = "R",
      description = "Every object within R, the boundary included.")
  private @Nullable Double range;

  @Option(names = "--farthest", paramLabel = "K", description = "The K farthest objects.")
  private @Nullable Integer farthest;

  @Option(
      names = "--rank",
      paramLabel = "K",
      description = "The first K of the incremental ranking.")
  private @Nullable Integer rank;

  @Option(
      names = "--rank-farthest",
      paramLabel = "K",
      description = "The first K of the reverse ranking.")
  private @Nullable Integer rankFarthest;

  @Option(
      names = "--min-distance",
      paramLabel = "D",
      description = "Leave out objects nearer than D.")
  private @Nullable Double minDistance;

  @Option(
      names = "--max-distance",
      paramLabel = "D",
      description = "Leave out objects farther than D.")
  private @Nullable Double maxDistance;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "Accept answers within a factor of 1 + E.")
  private @Nullable Double epsilon;

  Query applyTo(Query base) {
    List<Query> asked = new ArrayList<>();
    if (nearest != null) {
      asked.add(base.withKind(Query.Kind.NEAREST).withK(nearest));
    }
    if (range != null) {
      asked.add(base.withKind(Query.Kind.RANGE).withRange(range));
    }
    if (farthest != null) {
      asked.add(base.withKind(Query.Kind.FARTHEST).withK(farthest));
    }
    if (rank != null) {
      asked.add(base.withKind(Query.Kind.RANK).withK(rank));
    }
    if (rankFarthest != null) {
      asked.add(base.withKind(Query.Kind.RANK_FARTHEST).withK(rankFarthest));
    }
    if (asked.size() > 1) {
      throw new InputException(
          "Give only one of --knn, --range, --farthest, --rank and --rank-farthest.");
    }
    return (asked.isEmpty() ? base : asked.get(0))
        .withLimits(
            Objects.requireNonNullElse(minDistance, base.minDistance()),
            Objects.requireNonNullElse(maxDistance, base.maxDistance()))
        .withEpsilon(Objects.requireNonNullElse(epsilon, base.epsilon()));
  }
}
