package org.metriscope.model.structure.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.build.BuildStep;
import org.metriscope.model.build.ByDistance;
import org.metriscope.model.build.Construction;
import org.metriscope.model.build.Draft;
import org.metriscope.model.build.Ids;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Pivots;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Structure;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.search.Index;

/**
 * The spatial approximation tree (Hjaltason and Samet 2003, 8.1). A node is one object a. Taken
 * nearest first, an object becomes a's neighbour if it is nearer to a than to every neighbour so
 * far. Each other object goes under its nearest neighbour.
 */
public final class SaTree {
  private static final Parameter<Selection> SELECT = Selection.parameter(Selection.RANDOM);

  /**
   * On a line, taking the nearest first makes a chain. From this depth the farthest come first,
   * which keeps the rule.
   */
  private static final int DISTAL_DEPTH = 64;

  /** Objects that are all equally far apart make a chain in any order. */
  private static final int MOST_LEVELS = 500;

  public static final Structure STRUCTURE =
      new Structure(
          "sat",
          "sa-tree",
          "Links each object to a few neighbours, and walks toward the query.",
          "Navarro 2002, as in Hjaltason and Samet 2003, 8",
          List.of(SELECT, Selection.PICKED),
          """
      for each node a, from the root:
        sort its objects by d(a,o) #measure
        o is a neighbour if nearer to a than to those so far #pivot
        send each other object to its nearest neighbour #join
      return the root #done
      """,
          construction -> new SaTree(construction).build());

  /** A node still to be divided, and its objects by their distance from its own. */
  private record Task(Draft node, ByDistance others, int depth) {}

  private final Construction construction;
  private final Deque<Task> tasks = new ArrayDeque<>();

  private SaTree(Construction construction) {
    this.construction = construction;
  }

  private Index build() {
    Draft root = construction.root();
    if (construction.size() > 0) {
      int centre = new Pivots(construction, SELECT).among(root.objects(), 1, root.id())[0];
      root.setPivots(centre);
      tasks.add(
          new Task(
              root,
              ByDistance.measure(centre, Ids.without(root.objects(), centre), construction),
              0));
      construction.tell(
          () -> new BuildStep.Measured(root.id(), List.of(centre), construction.size() - 1));
    }
    while (!tasks.isEmpty()) {
      Task task = tasks.remove();
      if (task.others.size() > 0
          && task.others.distance(task.others.size() - 1) > 0
          && task.depth < MOST_LEVELS) {
        divide(task);
      }
    }
    return Index.of(root.freeze(), new SaSearch());
  }

  private void divide(Task task) {
    Draft node = task.node;
    int centre = node.pivots()[0];
    int[] objects = task.others.objects();
    List<Integer> neighbours = new ArrayList<>();
    // By place: the nearest neighbour so far, the distance to it, and how many neighbours were
    // tried.
    int[] nearest = new int[objects.length];
    double[] least = new double[objects.length];
    int[] tried = new int[objects.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    IntConsumer tryTheRest =
        place -> {
          for (; tried[place] < neighbours.size(); tried[place]++) {
            double distance = construction.distance(neighbours.get(tried[place]), objects[place]);
            nearest[place] = distance < least[place] ? tried[place] : nearest[place];
            least[place] = Math.min(least[place], distance);
          }
        };
    for (int i = 0; i < objects.length; i++) {
      int place = task.depth < DISTAL_DEPTH ? i : objects.length - 1 - i;
      tryTheRest.accept(place);
      if (task.others.distance(place) < least[place]) {
        nearest[place] = -1;
        neighbours.add(objects[place]);
      }
    }
    construction.tell(() -> new BuildStep.Linked(node.id(), centre, List.copyOf(neighbours)));
    int[] rest = IntStream.range(0, objects.length).filter(place -> nearest[place] >= 0).toArray();
    Arrays.stream(rest).forEach(tryTheRest);
    node.setPivots(
        Ids.plus(node.pivots(), neighbours.stream().mapToInt(object -> object).toArray()));
    node.keep(centre);
    Map<Integer, List<Integer>> places =
        Arrays.stream(rest).boxed().collect(Collectors.groupingBy(place -> nearest[place]));
    List<List<Integer>> groups = new ArrayList<>();
    for (int i = 0; i < neighbours.size(); i++) {
      List<Integer> under = places.getOrDefault(i, List.of());
      ByDistance members =
          ByDistance.sort(
              neighbours.get(i),
              under.stream().mapToInt(place -> objects[place]).toArray(),
              under.stream().mapToDouble(place -> least[place]).toArray());
      tasks.add(new Task(addNeighbour(node, neighbours.get(i), members), members, task.depth + 1));
      groups.add(Ids.list(members.objects()));
    }
    construction.tell(() -> new BuildStep.Joined(node.id(), neighbours, groups, true));
  }

  private static Draft addNeighbour(Draft node, int neighbour, ByDistance members) {
    Shell ball =
        new Shell(
            neighbour,
            0,
            members.size() == 0 ? 0 : members.distance(members.size() - 1),
            Rule.NEIGHBOUR_RADIUS);
    Stream<Closer> sides =
        Arrays.stream(node.pivots())
            .filter(rival -> rival != neighbour)
            .mapToObj(rival -> new Closer(neighbour, rival, true));
    Draft child =
        node.addNode(
            Stream.concat(Stream.of(ball), sides).toList(), Ids.plus(members.objects(), neighbour));
    child.setPivots(neighbour);
    return child;
  }
}
