package org.metriscope.model.structure;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Generated;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.search.Step;
import org.metriscope.model.trace.Trace;

/** Builds structures on one set of uniform points, for tests of what sets each apart. */
public final class Bench {
  public static final Dataset<double[]> DATA =
      new Generated(Generated.Shape.UNIFORM, 1023, 2, 1).load();

  private Bench() {}

  /** Reads a lane such as "vp arity=3 leaf=2". */
  public static Lane lane(String description) {
    List<String> words = List.of(description.split(" ", -1));
    Lane lane = Lane.of(words.get(0), Order.BEST_FIRST);
    for (String setting : words.subList(1, words.size())) {
      lane =
          lane.with(
              setting.substring(0, setting.indexOf('=')),
              setting.substring(setting.indexOf('=') + 1));
    }
    return lane;
  }

  public static Built build(String description) {
    return Built.of(lane(description), DATA.space("l2"), 1);
  }

  /** The distances that twenty queries take in all. */
  public static int cost(Built built, Order order, Query query) {
    return new Generated(Generated.Shape.UNIFORM, 20, 2, 2)
        .load().values().stream()
            .mapToInt(at -> built.search(order, query, DATA.domain().format(at)).evaluations())
            .sum();
  }

  public static int cost(String description) {
    return cost(build(description), Order.BEST_FIRST, Query.nearest(5));
  }

  public static Stream<Element> nodes(Built built) {
    return built.hierarchy().preorder().stream()
        .filter(element -> element.kind() == Element.Kind.NODE);
  }

  public static <S extends Step> List<S> steps(Trace trace, Class<S> type) {
    return IntStream.rangeClosed(1, trace.length())
        .mapToObj(trace::step)
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  public static Shell shell(Element element, Rule rule) {
    return (Shell)
        element.constraints().stream()
            .filter(constraint -> constraint.rule() == rule)
            .findFirst()
            .orElseThrow();
  }
}
