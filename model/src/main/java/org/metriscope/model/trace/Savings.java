package org.metriscope.model.trace;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.metriscope.model.hierarchy.Rule;

/** Running totals of the distances that each rule has saved. */
final class Savings {
  private record Total(int position, int objects) {}

  private final Map<Rule, List<Total>> totals = new EnumMap<>(Rule.class);

  /** Positions must not descend. */
  void add(Rule rule, int objects, int position) {
    if (objects > 0) {
      List<Total> ofRule =
          totals.computeIfAbsent(rule, unused -> new ArrayList<>(List.of(new Total(0, 0))));
      Total last = ofRule.get(ofRule.size() - 1);
      if (last.position == position) {
        ofRule.remove(ofRule.size() - 1);
      }
      ofRule.add(new Total(position, last.objects + objects));
    }
  }

  Map<Rule, Integer> upTo(int position) {
    Map<Rule, Integer> byRule = new EnumMap<>(Rule.class);
    totals.forEach(
        (rule, ofRule) -> {
          int count = Positions.countUpTo(position, ofRule.size(), i -> ofRule.get(i).position);
          if (count > 1) {
            byRule.put(rule, ofRule.get(count - 1).objects);
          }
        });
    return byRule;
  }
}
