package org.metriscope.model.search;

import java.util.Comparator;
import org.metriscope.model.Choice;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;

/**
 * What to find. Only objects from minDistance to maxDistance count, both included. With epsilon
 * above 0, each reported distance is within a factor of 1 + ε of the exact one (3.4).
 *
 * @param k how many objects to find; a range query ignores it
 * @param range the radius of a range query; the others ignore it
 */
public record Query(
    Kind kind, int k, double range, double minDistance, double maxDistance, double epsilon) {
  /** The kinds of query. */
  public enum Kind implements Choice {
    NEAREST,
    RANGE,
    FARTHEST,
    /** The first k objects of the incremental ranking. */
    RANK,
    /** The first k of the reverse ranking. */
    RANK_FARTHEST
  }

  /** Whether a branch can hold part of the answer, and if not, why. */
  public enum Verdict {
    MAY_HOLD,
    OUTSIDE_RADIUS,
    BEYOND_MAXIMUM,
    BELOW_MINIMUM
  }

  public Query {
    if (k < 1) {
      throw new InputException("k must be at least 1, not " + k + ".");
    }
    requireFinite("The radius", range);
    requireFinite("The minimum distance", minDistance);
    requireFinite("Epsilon", epsilon);
    if (!(maxDistance >= minDistance)) {
      throw new InputException(
          "The maximum distance must be at least the minimum, "
              + Decimals.exact(minDistance)
              + ", not "
              + Decimals.exact(maxDistance)
              + ".");
    }
  }

  private static void requireFinite(String what, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new InputException(
          what + " must be a finite number, 0 or more, not " + Decimals.exact(value) + ".");
    }
  }

  public static Query of(Kind kind, int k) {
    return new Query(kind, k, 0, 0, Double.POSITIVE_INFINITY, 0);
  }

  public static Query nearest(int k) {
    return of(Kind.NEAREST, k);
  }

  public static Query inRange(double radius) {
    return of(Kind.RANGE, 1).withRange(radius);
  }

  public Query withKind(Kind other) {
    return new Query(other, k, range, minDistance, maxDistance, epsilon);
  }

  public Query withK(int other) {
    return new Query(kind, other, range, minDistance, maxDistance, epsilon);
  }

  public Query withRange(double other) {
    return new Query(kind, k, other, minDistance, maxDistance, epsilon);
  }

  public Query withLimits(double min, double max) {
    return new Query(kind, k, range, min, max, epsilon);
  }

  public Query withEpsilon(double other) {
    return new Query(kind, k, range, minDistance, maxDistance, other);
  }

  public boolean seeksFarthest() {
    return kind == Kind.FARTHEST || kind == Kind.RANK_FARTHEST;
  }

  /** Whether upper bounds can decide anything. */
  public boolean needsUpperBounds() {
    return seeksFarthest() || minDistance > 0;
  }

  /** Whether it is exact and has no limits, so that a lower bound alone decides what is pruned. */
  public boolean isPlain() {
    return !needsUpperBounds() && maxDistance == Double.POSITIVE_INFINITY && epsilon == 0;
  }

  public boolean isRanking() {
    return kind == Kind.RANK || kind == Kind.RANK_FARTHEST;
  }

  /** The search radius before anything is found. For the farthest objects it grows from 0. */
  public double initialRadius() {
    return kind == Kind.RANGE ? range : seeksFarthest() ? 0 : Double.POSITIVE_INFINITY;
  }

  /** Whether a distance is within the minimum and maximum. */
  public boolean allows(double distance) {
    return minDistance <= distance && distance <= maxDistance;
  }

  /** A distance as a sort key: the better, the smaller. */
  public double key(double distance) {
    return seeksFarthest() ? -distance : distance;
  }

  /** The best key that a branch could hold, made worse by the factor 1 + ε. */
  public double key(Branch branch) {
    return key(branch.lower(), branch.upper());
  }

  public double key(double lower, double upper) {
    return seeksFarthest() ? -upper / (1 + epsilon) : lower * (1 + epsilon);
  }

  /**
   * The pruning test. It is strict, since an object right at the radius may win a tie by its row.
   */
  public Verdict verdict(Branch branch, double radius) {
    return verdict(branch.lower(), branch.upper(), radius);
  }

  public Verdict verdict(double lower, double upper, double radius) {
    if (key(lower, upper) > key(radius)) {
      return Verdict.OUTSIDE_RADIUS;
    }
    if (lower > maxDistance) {
      return Verdict.BEYOND_MAXIMUM;
    }
    return upper < minDistance ? Verdict.BELOW_MINIMUM : Verdict.MAY_HOLD;
  }

  /** The order of an answer: best first, and ties by object number, which follows the rows. */
  public Comparator<Neighbour> answerOrder() {
    return (a, b) ->
        a.distance() != b.distance()
            ? Double.compare(key(a.distance()), key(b.distance()))
            : Integer.compare(a.object(), b.object());
  }

  /** The most promising branch first. Among equals, the one that the query lies deepest in. */
  public Comparator<Branch> branchOrder() {
    return (a, b) -> key(a) != key(b) ? Double.compare(key(a), key(b)) : breakTie(a, b);
  }

  static int breakTie(Branch a, Branch b) {
    return a.ownLower() != b.ownLower()
        ? Double.compare(a.ownLower(), b.ownLower())
        : Integer.compare(a.element().id(), b.element().id());
  }
}
