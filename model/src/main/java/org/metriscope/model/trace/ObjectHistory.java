package org.metriscope.model.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.hierarchy.Element;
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

  /**
   * By object, extra pivots included: the position at which it is measured, or if it never is,
   * minus the position at which it is ruled out. 0 if neither happens.
   */
  private final int[] fates;

  // By object too: a position, or 0 if it never happens.
  private final int[] acceptedAt;
  private final int[] evictedAt;

  /** By position: the distance measured there. */
  private final double[] distances;

  /** The positions at which the data's own objects are measured. */
  private final int[] measurements;

  private final Stays<Neighbour> answer;
  private final Stays<Neighbour> held;
  private final Savings savings = new Savings();

  ObjectHistory(List<Step> steps, Hierarchy hierarchy, Query query) {
    int size = hierarchy.objectLimit();
    for (Step step : steps) {
      size = step instanceof Step.Measured found ? Math.max(size, found.object() + 1) : size;
    }
    fates = new int[size];
    acceptedAt = new int[size];
    evictedAt = new int[size];
    distances = new double[steps.size() + 1];
    List<Neighbour> everAccepted = new ArrayList<>();
    List<Stays.Stay<Neighbour>> holds = new ArrayList<>();
    IntStream.Builder ofData = IntStream.builder();
    for (int position = 1; position <= steps.size(); position++) {
      Step step = steps.get(position - 1);
      if (step instanceof Step.Measured found) {
        fates[found.object()] = position;
        distances[position] = found.distance();
        if (found.object() < hierarchy.objectLimit()) {
          ofData.add(position);
        }
      } else if (step instanceof Step.Held waiting) {
        holds.add(new Stays.Stay<>(waiting.found(), position, Trace.NEVER));
      } else if (step.improvesAnswer()) {
        everAccepted.add(accept(step, position));
      }
    }
    measurements = ofData.build().toArray();
    answer =
        inOrder(
            everAccepted.stream()
                .map(
                    found ->
                        new Stays.Stay<>(
                            found, acceptedAt(found.object()), evictedAt(found.object()))),
            query);
    held =
        inOrder(
            holds.stream()
                .map(
                    hold ->
                        new Stays.Stay<>(
                            hold.thing(), hold.from(), acceptedAt(hold.thing().object()))),
            query);
    ruleOut(steps, hierarchy, query);
  }

  private Neighbour accept(Step step, int position) {
    Neighbour found =
        step instanceof Step.Accepted accepted ? accepted.found() : ((Step.Reported) step).found();
    acceptedAt[found.object()] = position;
    if (step instanceof Step.Accepted accepted && accepted.evicted() != null) {
      evictedAt[accepted.evicted().object()] = position;
    }
    return found;
  }

  private static Stays<Neighbour> inOrder(Stream<Stays.Stay<Neighbour>> stays, Query query) {
    return new Stays<>(
        stays.sorted(Comparator.comparing(Stays.Stay::thing, query.answerOrder())).toList());
  }

  private void ruleOut(List<Step> steps, Hierarchy hierarchy, Query query) {
    for (int position = 1; position <= steps.size(); position++) {
      if (steps.get(position - 1) instanceof Step.Pruned pruned) {
        for (Branch branch : pruned.branches()) {
          savings.add(
              requireNonNull(branch.decidedBy(query, pruned.radius())).rule(),
              ruleOut(branch.element(), position, hierarchy),
              position);
        }
      }
    }
  }

  /** Returns how many objects this spares from being measured. */
  private int ruleOut(Element element, int position, Hierarchy hierarchy) {
    int spared = 0;
    for (int place = 0; place < element.size(); place++) {
      int object = hierarchy.member(element, place);
      if (fates[object] == 0) {
        fates[object] = -position;
        spared++;
      }
    }
    return spared;
  }

  private int fate(int object) {
    return object >= 0 && object < fates.length ? fates[object] : 0;
  }

  private static int orNever(int position) {
    return position > 0 ? position : Trace.NEVER;
  }

  private int acceptedAt(int measured) {
    return orNever(acceptedAt[measured]);
  }

  private int evictedAt(int measured) {
    return orNever(evictedAt[measured]);
  }

  public State state(int object, int position) {
    if (measuredAt(object) > position) {
      return ruledOutAt(object) <= position ? State.RULED_OUT : State.UNMEASURED;
    }
    return acceptedAt(object) <= position && position < evictedAt(object)
        ? State.IN_ANSWER
        : State.MEASURED;
  }

  public int measuredAt(int object) {
    return orNever(fate(object));
  }

  public int ruledOutAt(int object) {
    return orNever(-fate(object));
  }

  /** How many objects are measured so far, leaving out pivots that are no part of the data. */
  public int measuredCount(int position) {
    return Positions.countUpTo(position, measurements.length, i -> measurements[i]);
  }

  /** The distances that the search measured, at any time. */
  public Distances distances() {
    return object -> measuredAt(object) == Trace.NEVER ? Double.NaN : distances[fates[object]];
  }

  /** The answer so far, best first. */
  public List<Neighbour> answer(int position) {
    return answer.at(position);
  }

  /** The measured objects that wait in a ranking's queue, next first. */
  public List<Neighbour> held(int position) {
    return held.at(position);
  }

  /** How many distances each rule has saved so far. */
  public Map<Rule, Integer> savings(int position) {
    return savings.upTo(position);
  }
}
