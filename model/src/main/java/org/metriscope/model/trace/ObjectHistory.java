package org.metriscope.model.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Step;
import org.metriscope.model.space.Distances;

/** The position at which each object was measured, entered or left the answer, or was ruled out. */
public final class ObjectHistory {
  /** What a search knows of an object. */
  public enum State {
    UNMEASURED,
    RULED_OUT,
    MEASURED,
    IN_ANSWER
  }

  /** A stay in the answer, or in a ranking's queue, from one position until before another. */
  private record Stay(Neighbour object, int from, int until) {
    boolean covers(int position) {
      return from <= position && position < until;
    }
  }

  private record Measurement(int position, double distance) {}

  private record Saving(int position, Rule rule, int objects) {}

  private final Query query;
  private final Map<Integer, Measurement> measured = new HashMap<>();
  private final Map<Integer, Stay> inAnswer = new HashMap<>();
  private final Map<Integer, Stay> held = new HashMap<>();
  private final List<Saving> savings = new ArrayList<>();

  /** By object; 0 if it is never ruled out. An object that is measured at any time never is. */
  private final int[] ruledOutAt;

  ObjectHistory(List<Step> steps, Hierarchy hierarchy, Query query) {
    this.query = query;
    this.ruledOutAt = new int[hierarchy.objectLimit()];
    for (int position = 1; position <= steps.size(); position++) {
      follow(steps.get(position - 1), position);
    }
    BitSet everMeasured = new BitSet();
    measured.keySet().forEach(everMeasured::set);
    for (int position = 1; position <= steps.size(); position++) {
      if (steps.get(position - 1) instanceof Step.Pruned pruned) {
        ruleOut(pruned, position, hierarchy, everMeasured);
      }
    }
  }

  private void follow(Step step, int position) {
    if (step instanceof Step.Measured found) {
      measured.put(found.object(), new Measurement(position, found.distance()));
    } else if (step instanceof Step.Accepted accepted) {
      begin(inAnswer, accepted.found(), position);
      end(inAnswer, accepted.evicted(), position);
    } else if (step instanceof Step.Held waiting) {
      begin(held, waiting.found(), position);
    } else if (step instanceof Step.Reported reported) {
      end(held, reported.found(), position);
      begin(inAnswer, reported.found(), position);
    }
  }

  private static void begin(Map<Integer, Stay> stays, Neighbour found, int position) {
    stays.put(found.object(), new Stay(found, position, Trace.NEVER));
  }

  private static void end(Map<Integer, Stay> stays, @Nullable Neighbour found, int position) {
    if (found != null) {
      stays.computeIfPresent(
          found.object(), (object, stay) -> new Stay(found, stay.from(), position));
    }
  }

  private void ruleOut(Step.Pruned pruned, int position, Hierarchy hierarchy, BitSet everMeasured) {
    Map<Rule, Integer> saved = new EnumMap<>(Rule.class);
    for (Branch branch : pruned.branches()) {
      int[] spared =
          hierarchy
              .members(branch.element())
              .filter(object -> !everMeasured.get(object) && ruledOutAt[object] == 0)
              .distinct()
              .toArray();
      for (int object : spared) {
        ruledOutAt[object] = position;
      }
      saved.merge(
          requireNonNull(branch.decidedBy(query, pruned.radius())).rule(),
          spared.length,
          Integer::sum);
    }
    saved.forEach((rule, count) -> savings.add(new Saving(position, rule, count)));
  }

  public State state(int object, int position) {
    if (ruledOutAt(object) != Trace.NEVER) {
      return ruledOutAt(object) <= position ? State.RULED_OUT : State.UNMEASURED;
    }
    if (measuredAt(object) > position) {
      return State.UNMEASURED;
    }
    Stay stay = inAnswer.get(object);
    return stay != null && stay.covers(position) ? State.IN_ANSWER : State.MEASURED;
  }

  public int measuredAt(int object) {
    Measurement measurement = measured.get(object);
    return measurement == null ? Trace.NEVER : measurement.position();
  }

  public int ruledOutAt(int object) {
    return object < ruledOutAt.length && ruledOutAt[object] > 0 ? ruledOutAt[object] : Trace.NEVER;
  }

  /** The distances that the search measured, at any time. */
  public Distances distances() {
    return object -> {
      Measurement measurement = measured.get(object);
      return measurement == null ? Double.NaN : measurement.distance();
    };
  }

  /** The answer so far, best first. */
  public List<Neighbour> answer(int position) {
    return staying(inAnswer, position);
  }

  /** The measured objects that wait in a ranking's queue, next first. */
  public List<Neighbour> held(int position) {
    return staying(held, position);
  }

  private List<Neighbour> staying(Map<Integer, Stay> stays, int position) {
    return stays.values().stream()
        .filter(stay -> stay.covers(position))
        .map(Stay::object)
        .sorted(query.answerOrder())
        .toList();
  }

  /** How many distances each rule has saved so far. */
  public Map<Rule, Integer> savings(int position) {
    Map<Rule, Integer> byRule = new EnumMap<>(Rule.class);
    for (Saving saving : savings) {
      if (saving.position() <= position && saving.objects() > 0) {
        byRule.merge(saving.rule(), saving.objects(), Integer::sum);
      }
    }
    return byRule;
  }
}
