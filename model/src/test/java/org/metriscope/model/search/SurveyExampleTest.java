package org.metriscope.model.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;

/** The worked example of Hjaltason and Samet 2003, Figs. 6 and 8. */
class SurveyExampleTest {
  /**
   * The query sits on a made-up pivot after the objects, so a shell that starts at b gives the
   * bound b.
   */
  private static final double[] DISTANCES = {70, 57, 210, 112, 91, 85, 0};

  private static final int PIVOT = 6;

  private final List<String> names = new ArrayList<>();
  private final Element root =
      new Element(
          name("n"),
          Element.Kind.NODE,
          List.of(),
          new int[] {PIVOT},
          new int[0],
          List.of(
              node("n1", 51, box("b1", 63, 1), box("b2", 51, 2), box("b3", 203, 3)),
              node("n2", 44, box("b4", 88, 4), box("b5", 85, 5)),
              node("n3", 80, box("b6", 81, 6))));

  private int name(String name) {
    names.add(name);
    return names.size() - 1;
  }

  private Element node(String name, double bound, Element... children) {
    return element(name, bound, new int[0], children);
  }

  private Element box(String name, double bound, int object) {
    return element(name, bound, new int[] {object - 1});
  }

  private Element element(String name, double bound, int[] objects, Element... children) {
    return new Element(
        name(name),
        Element.Kind.NODE,
        List.of(new Shell(PIVOT, bound, Double.POSITIVE_INFINITY, Rule.CUTOFF)),
        new int[0],
        objects,
        List.of(children));
  }

  private List<String> openedOnTheWayToO2(Order order, Query query) {
    List<String> opened = new ArrayList<>();
    Search.Result result =
        Search.run(
            Index.of(root),
            order,
            query,
            object -> DISTANCES[object],
            step -> {
              if (step instanceof Step.Opened open) {
                opened.add(names.get(open.branch().element().id()));
              }
            });
    assertThat(result.neighbours()).containsExactly(new Neighbour(1, 57));
    return opened;
  }

  @Test
  void depthFirstCommitsToTheNearestBranch() {
    assertThat(openedOnTheWayToO2(Order.DEPTH_FIRST, Query.nearest(1)))
        .containsExactly("n", "n2", "b5", "b4", "n1", "b2");
  }

  @Test
  void bestFirstLeavesItAtOnce() {
    assertThat(openedOnTheWayToO2(Order.BEST_FIRST, Query.nearest(1)))
        .containsExactly("n", "n2", "n1", "b2");
  }

  @Test
  void rankingOpensWhatBestFirstDoes() {
    assertThat(openedOnTheWayToO2(Order.BEST_FIRST, Query.of(Query.Kind.RANK, 1)))
        .containsExactly("n", "n2", "n1", "b2");
  }
}
