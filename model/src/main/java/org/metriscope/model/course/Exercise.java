package org.metriscope.model.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.InputException;
import org.metriscope.model.Seeds;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Structure;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.scenario.Document;
import org.metriscope.model.scenario.Labelling;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Pictures;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.scenario.View;
import org.metriscope.model.search.Neighbour;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Step;
import org.metriscope.model.space.Distances;
import org.metriscope.model.space.Minkowski;
import org.metriscope.model.trace.Trace;

/**
 * A search that is small enough to do by hand: twelve points with whole coordinates under L1. It
 * follows from its seed, structure and order alone.
 *
 * <p>Grading makes the exercise again, so what a seed gives must never change within a version of
 * {@link AnswerFile}.
 */
public record Exercise(long seed, Run run, List<Question> questions) {
  private static final int POINTS = 12;
  private static final int SIDE = 20;
  private static final int K = 2;
  private static final int LEAST_QUESTIONS = 3;
  private static final int MOST_QUESTIONS = 10;
  private static final int MOST_TRIES = 3000;

  /** Less than the least gap between two different bounds, and far more than rounding. */
  private static final double MARGIN = 0.4;

  /** Nodes small enough that twelve points make a tree. */
  private static final Map<String, String> SMALL =
      Map.of(
          "capacity",
          "4",
          "k",
          "3",
          "pivots",
          "2",
          "v",
          "2",
          "rings",
          "3",
          "clusters",
          "3",
          "height",
          "2",
          "stored",
          "3");

  public static Exercise of(long seed, String structure, Order order) {
    Lane lane = Lane.of(structure, order);
    for (Parameter<?> parameter : lane.structure().parameters()) {
      lane =
          lane.with(
              parameter.name(), SMALL.getOrDefault(parameter.name(), parameter.defaultText()));
    }
    Random random = Seeds.random(seed);
    for (int attempt = 0;
        attempt < MOST_TRIES && !lane.structure().is(Structure.Trait.INEXACT);
        attempt++) {
      Run run = Run.of(draw(lane, random));
      List<Question> steps =
          Stream.iterate(
                  Questions.from(run, 1),
                  Optional::isPresent,
                  last -> Questions.from(run, last.orElseThrow().position() + 1))
              .map(Optional::orElseThrow)
              .toList();
      if (steps.size() >= LEAST_QUESTIONS - 1
          && steps.size() < MOST_QUESTIONS
          && isInstructive(run)
          && hasNoNearTies(run, steps)) {
        Trace trace = run.traces().get(0);
        Question result =
            new Question(
                Question.Kind.RESULT,
                trace.length(),
                List.of(),
                trace.result().neighbours().stream()
                    .map(Neighbour::object)
                    .collect(Collectors.toUnmodifiableSet()),
                -1,
                Double.NaN,
                0);
        return new Exercise(seed, run, Stream.concat(steps.stream(), Stream.of(result)).toList());
      }
    }
    throw new InputException(
        "No exercise can be made for "
            + structure
            + " in "
            + order.id()
            + " order: on twelve points it does not both prune and answer exactly in a few steps. Try another, such as vp.");
  }

  private static Scenario draw(Lane lane, Random random) {
    List<double[]> places = new ArrayList<>();
    while (places.size() <= POINTS) {
      double[] place = {random.nextInt(SIDE + 1), random.nextInt(SIDE + 1)};
      if (places.stream().allMatch(other -> Minkowski.L1.distance(place, other) > 2)) {
        places.add(place);
      }
    }
    Vectors plane = Vectors.ofDimension(2);
    return Scenario.of(Dataset.of("Exercise", plane, places.subList(0, POINTS)), "l1")
        .withLanes(List.of(lane))
        .withQuery(Query.nearest(K))
        .withTarget(new Target.Value(plane.format(places.get(POINTS))));
  }

  /** It spares several objects, and in a tree it turns back to a branch that it had passed by. */
  private static boolean isInstructive(Run run) {
    Trace trace = run.traces().get(0);
    Hierarchy tree = run.built().get(0).hierarchy();
    List<Element> opened =
        IntStream.rangeClosed(1, trace.length())
            .mapToObj(trace::step)
            .flatMap(
                step ->
                    step instanceof Step.Opened open
                        ? Stream.of(open.branch().element())
                        : Stream.empty())
            .toList();
    return trace.total() <= POINTS - 2
        && IntStream.range(1, opened.size())
            .anyMatch(
                i ->
                    !tree.pathTo(opened.get(i)).contains(opened.get(i - 1))
                        && (tree.height() == 0 || !opened.get(i).isObjectEntry()));
  }

  private static boolean hasNoNearTies(Run run, List<Question> questions) {
    Distances fromQuery = run.built().get(0).space().uncountedFrom(run.queryValue().orElseThrow());
    return IntStream.range(0, POINTS)
                .mapToDouble(fromQuery::to)
                .sorted()
                .limit(K + 1L)
                .distinct()
                .count()
            == K + 1
        && questions.stream()
            .allMatch(
                question ->
                    switch (question.kind()) {
                      case FATE, SURVIVORS ->
                          question.about().stream()
                              .allMatch(
                                  branch -> Math.abs(branch.lower() - question.radius()) > MARGIN);
                      case NEXT ->
                          question.about().get(1).lower() - question.about().get(0).lower()
                              > MARGIN;
                      case BOUND, SUBTREE, RESULT -> true;
                    });
  }

  public Lane lane() {
    return run.scenario().lanes().get(0);
  }

  /** The exercise as it opens in the window. */
  public Document document() {
    return Document.of(
        run.scenario(), new View(0, List.of(), -1, Labelling.ALL, Pictures.PLANE, List.of()));
  }
}
