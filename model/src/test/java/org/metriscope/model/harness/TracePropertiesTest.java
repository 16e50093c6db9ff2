package org.metriscope.model.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.metriscope.model.build.Structure;
import org.metriscope.model.harness.Trials.Trial;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.pseudocode.Pseudocode;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.search.Branch;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Step;
import org.metriscope.model.trace.BuildTrace;
import org.metriscope.model.trace.ObjectHistory;
import org.metriscope.model.trace.Trace;

/** What must hold of every trace of every structure. */
@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
class TracePropertiesTest {
  private record State(
      long spent, Set<Integer> measured, Set<Neighbour> answer, Set<Integer> waiting) {}

  @Property(seed = "1")
  void seekingBackwardsGivesTheStatesThatReplayingForwardsGave(@ForAll long seed) {
    forEachTrace(
        seed,
        (trial, trace) -> {
          List<State> forwards = replay(trace);
          for (int position = trace.length(); position >= 0; position--) {
            int at = position;
            assertThat(
                    new State(
                        trace.spent(at),
                        IntStream.range(0, trial.sample().points().size() + 8)
                            .filter(object -> trace.objects().measuredAt(object) <= at)
                            .boxed()
                            .collect(Collectors.toSet()),
                        Set.copyOf(trace.objects().answer(at)),
                        trace.elements().waiting(at).stream()
                            .map(branch -> branch.element().id())
                            .collect(Collectors.toSet())))
                .as("%s at %d", trial, at)
                .isEqualTo(forwards.get(at));
          }
          assertThat(trace.objects().answer(trace.length())).isEqualTo(trace.result().neighbours());
        });
  }

  private static List<State> replay(Trace trace) {
    Set<Integer> measured = new HashSet<>();
    Set<Neighbour> answer = new HashSet<>();
    Set<Integer> waiting = new HashSet<>();
    List<State> states = new ArrayList<>(List.of(new State(0, Set.of(), Set.of(), Set.of())));
    for (int position = 1; position <= trace.length(); position++) {
      Step step = trace.step(position);
      if (step instanceof Step.Measured found) {
        measured.add(found.object());
      } else if (step instanceof Step.Accepted accepted) {
        answer.add(accepted.found());
        answer.remove(accepted.evicted());
      } else if (step instanceof Step.Reported reported) {
        answer.add(reported.found());
      } else if (step instanceof Step.Queued queued) {
        queued.branches().forEach(branch -> waiting.add(branch.element().id()));
      } else if (step instanceof Step.Pruned pruned) {
        pruned.branches().forEach(branch -> waiting.remove(branch.element().id()));
      } else if (step instanceof Step.Opened opened) {
        waiting.remove(opened.branch().element().id());
      }
      states.add(
          new State(
              measured.size(), Set.copyOf(measured), Set.copyOf(answer), Set.copyOf(waiting)));
    }
    return states;
  }

  @Property(seed = "2")
  void everyObjectEndsMeasuredOrSavedByExactlyOneRule(@ForAll long seed) {
    forEachTrace(
        seed,
        (trial, trace) -> {
          int end = trace.length();
          int saved = trace.objects().savings(end).values().stream().mapToInt(count -> count).sum();
          assertThat(objectsIn(trial, trace, end, ObjectHistory.State.RULED_OUT))
              .as("%s", trial)
              .hasSize(saved);
          if (!trace.ranksIncrementally() && trial.sample().isAnsweredExactlyBy(trial.lane())) {
            assertThat(objectsIn(trial, trace, end, ObjectHistory.State.UNMEASURED))
                .as("%s", trial)
                .isEmpty();
            assertThat(trace.elements().waiting(end)).as("%s", trial).isEmpty();
          }
        });
  }

  @Property(seed = "3")
  void theBranchShownAtTheFrontIsTheNextToLeave(@ForAll long seed) {
    forEachTrace(
        seed,
        (trial, trace) -> {
          for (int position = 1; position <= trace.length(); position++) {
            List<Element> waiting =
                trace.elements().waiting(position - 1).stream().map(Branch::element).toList();
            if (trace.step(position) instanceof Step.Opened opened
                && waiting.contains(opened.branch().element())) {
              assertThat(waiting.get(0)).as("%s", trial).isSameAs(opened.branch().element());
            }
          }
        });
  }

  @Property(seed = "4")
  void everyStepLightsALineOfItsPseudocode(@ForAll long seed) {
    forEachTrace(
        seed,
        (trial, trace) -> {
          Pseudocode listing = trace.procedure().pseudocode(trial.query());
          for (int position = 1; position <= trace.length(); position++) {
            assertThat(listing.lineFor(trace.step(position).cues()))
                .as("%s in %s", trace.step(position), listing.title())
                .isPresent();
          }
        });
  }

  @Property(seed = "5")
  void aWatchedConstructionEndsInTheSameStructureAndEachStepLightsALine(@ForAll long seed) {
    for (Trial trial : Trials.forEachStructure(seed)) {
      BuildTrace trace =
          Built.record(trial.lane(), trial.sample().space(trial.sample().distance()), 1);
      assertThat(outline(new Hierarchy(trace.frame(trace.length()).root())))
          .as("%s", trial)
          .isEqualTo(outline(trial.build().hierarchy()));
      for (int position = 1; position <= trace.length(); position++) {
        BuildTrace.Frame frame = trace.frame(position);
        Hierarchy hierarchy = new Hierarchy(frame.root());
        assertThat(trial.lane().structure().construction().lineFor(List.of(frame.step().cue())))
            .as("%s of %s", frame.step(), trial)
            .isPresent();
        assertThat(hierarchy.find(frame.step().element()))
            .as("%s of %s", frame.step(), trial)
            .isPresent();
        if (!trial.lane().structure().is(Structure.Trait.REDUNDANT)) {
          assertThat(hierarchy.members(frame.root()).distinct().count())
              .as("%s", trial)
              .isEqualTo(frame.root().size());
        }
      }
    }
  }

  @Property(seed = "6")
  void watchingASearchChangesNeitherItsAnswerNorAnyCount(@ForAll long seed) {
    for (Trial trial : Trials.forEachStructure(seed)) {
      Built built = trial.build();
      for (Order order : Order.values()) {
        assertThat(built.trace(order, trial.query(), trial.value()).result())
            .as("%s, %s", order, trial)
            .isEqualTo(built.search(order, trial.query(), trial.value()));
      }
    }
  }

  @Property(seed = "7")
  void theBoundsThatAreShownJustifyEachPruningAndOpening(@ForAll long seed) {
    forEachTrace(
        seed,
        (trial, trace) -> {
          Query query = trial.query();
          for (int position = 1; position <= trace.length(); position++) {
            if (trace.step(position) instanceof Step.Pruned pruned) {
              assertThat(pruned.branches())
                  .as("%s", trial)
                  .noneMatch(
                      branch -> query.verdict(branch, pruned.radius()) == Query.Verdict.MAY_HOLD);
            } else if (trace.step(position) instanceof Step.Opened opened
                // LAESA spares its first pivots, and the M-Grid reads a listed cluster whole.
                && trace.matrix().isEmpty()
                && trace.frontier() != Procedure.Frontier.LIST) {
              assertThat(query.verdict(opened.branch(), opened.radius()))
                  .as("%s", trial)
                  .isEqualTo(Query.Verdict.MAY_HOLD);
            }
          }
        });
  }

  private static List<String> outline(Hierarchy hierarchy) {
    return hierarchy.preorder().stream()
        .map(
            element ->
                element.constraints()
                    + Arrays.toString(element.objects())
                    + element.children().size())
        .toList();
  }

  private static Set<Integer> objectsIn(
      Trial trial, Trace trace, int position, ObjectHistory.State... states) {
    return IntStream.range(0, trial.sample().points().size())
        .filter(object -> List.of(states).contains(trace.objects().state(object, position)))
        .boxed()
        .collect(Collectors.toSet());
  }

  private static void forEachTrace(long seed, BiConsumer<Trial, Trace> check) {
    for (Trial trial : Trials.forEachStructure(seed)) {
      Built built = trial.build();
      for (Order order : Order.values()) {
        check.accept(trial, built.trace(order, trial.query(), trial.value()));
      }
    }
  }
}
