package org.metriscope.model.structure.ball;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metriscope.model.Choice;
import org.metriscope.model.Seeds;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Ids;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.PivotRules;

/**
 * Gives each node of a dynamic vp-tree its vantage point. A point that many nodes share is measured
 * once a query (Fu et al. 2000).
 */
final class Vantages {
  /** Where vantage points come from. */
  enum Sharing implements Choice {
    OWN,
    PER_LEVEL,
    POOL
  }

  static final Parameter<Sharing> SHARING =
      new Parameter.OneOf<>(
          "vantage",
          Sharing.OWN,
          "Each node has its own vantage point, shares its level's, or reuses one from a pool.");

  private static final int POOL_SIZE = 12;
  private static final int WITNESSES = 12;
  private static final int CANDIDATES = 100;

  private final Construction construction;
  private final PivotRules rules;
  private final Map<Integer, Integer> byHeight = new HashMap<>();
  private final List<Integer> pool = new ArrayList<>();

  Vantages(Construction construction) {
    this.construction = construction;
    this.rules = new PivotRules(construction);
  }

  /** Once the pool is full, a node takes the member whose distances to its objects vary most. */
  int forNode(int[] objects, int height) {
    Sharing sharing = construction.get(SHARING);
    if (sharing == Sharing.PER_LEVEL) {
      return byHeight.computeIfAbsent(height, unused -> next(objects));
    }
    if (pool.size() == POOL_SIZE) {
      return rules.widestSpread(
          pool.stream().mapToInt(point -> point).toArray(),
          Seeds.sample(objects, WITNESSES, construction.random()));
    }
    return sharing == Sharing.POOL ? next(objects) : rules.widestSpread(objects);
  }

  /** Shared points must serve all the data, so each lies as far as it can from those before it. */
  private int next(int[] objects) {
    int[] candidates =
        Seeds.sample(
            construction.size() > 0 ? construction.objects() : objects,
            CANDIDATES,
            construction.random());
    int chosen =
        pool.isEmpty()
            ? rules.widestSpread(objects)
            : Ids.best(
                candidates,
                candidate ->
                    pool.stream()
                        .mapToDouble(point -> construction.distance(point, candidate))
                        .min()
                        .orElseThrow());
    pool.add(chosen);
    return chosen;
  }
}
