package org.metriscope.views.words;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.Stream;
import org.metriscope.model.Decimals;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Phase;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Procedure;
import org.metriscope.model.search.Query;

/** What things are called on the screen and in figures. */
public final class Names {
  private Names() {}

  public static String of(Order order) {
    return switch (order) {
      case BEST_FIRST -> "Best-first";
      case DEPTH_FIRST -> "Depth-first";
      case PAPER -> "As in the paper";
    };
  }

  public static String of(Query.Kind kind) {
    return switch (kind) {
      case NEAREST -> "Nearest";
      case RANGE -> "Range";
      case FARTHEST -> "Farthest";
      case RANK -> "Ranking";
      case RANK_FARTHEST -> "Reverse ranking";
    };
  }

  public static String of(Rule rule) {
    return switch (rule) {
      case CUTOFF -> "Cuts around a vantage point";
      case HYPERPLANE -> "Nearer to another pivot";
      case RING -> "Rings of the grid";
      case RING_SPAN -> "Rings that a cluster spans";
      case COVERING_RADIUS -> "Covering radii";
      case RANGE -> "Stored ranges";
      case PARENT_DISTANCE -> "Distances to the parent, with no evaluation";
      case BANDED_CUTOFF -> "Cuts with a band";
      case OVERLAP -> "Bands stored on both sides";
      case EXACT_DISTANCE -> "Distances on the edges";
      case NEIGHBOUR_RADIUS -> "Neighbours' covering radii";
      case BOX -> "Bounding boxes";
      case APPROXIMATION -> "Approximate coordinates";
      case STORED_DISTANCE -> "Stored distances to pivots";
    };
  }

  public static String of(Procedure.Frontier frontier) {
    return switch (frontier) {
      case QUEUE -> "Queue";
      case STACK -> "Stack";
      case LIST -> "To visit";
    };
  }

  /** Such as "3 nearest" or "within 0.2". */
  public static String of(Query query) {
    String what =
        switch (query.kind()) {
          case NEAREST -> query.k() == 1 ? "nearest" : query.k() + " nearest";
          case FARTHEST -> query.k() == 1 ? "farthest" : query.k() + " farthest";
          case RANGE -> "within " + Decimals.significant(query.range(), 4);
          case RANK -> "first " + query.k() + " by distance";
          case RANK_FARTHEST -> "last " + query.k() + " by distance";
        };
    return what
        + (query.minDistance() > 0 ? ", from " + Decimals.significant(query.minDistance(), 4) : "")
        + (Double.isFinite(query.maxDistance())
            ? ", up to " + Decimals.significant(query.maxDistance(), 4)
            : "")
        + (query.epsilon() > 0 ? ", ε = " + Decimals.significant(query.epsilon(), 4) : "");
  }

  /** 1st, 2nd, 3rd, 11th. */
  static String ordinal(int number) {
    int last = number % 100 / 10 == 1 ? 0 : number % 10;
    return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }

  /** What tells a lane from the other: its order, its structure, or the settings that differ. */
  public static String title(Scenario scenario, int place) {
    Lane lane = scenario.lanes().get(place);
    Lane other = scenario.lanes().get(scenario.lanes().size() - 1 - place);
    if (lane.buildsLike(other)) {
      return scenario.showsSearch() ? of(lane.order()) : lane.structure().name();
    }
    if (!lane.structure().equals(other.structure())) {
      return lane.structure().name();
    }
    return lane.structure().parameters().stream()
        .filter(
            parameter -> !lane.settings().text(parameter).equals(other.settings().text(parameter)))
        .map(parameter -> parameter.name() + " = " + lane.settings().text(parameter))
        .collect(joining(", "));
  }

  /** A title that names the structure too, for a figure that has no subtitle. */
  public static String fullTitle(Scenario scenario, int place) {
    String structure = scenario.lanes().get(place).structure().name();
    String title = title(scenario, place);
    return title.equals(structure)
        ? title
        : structure + ", " + title.substring(0, 1).toLowerCase(Locale.ROOT) + title.substring(1);
  }

  /** The rest of what a lane is. */
  public static String subtitle(Scenario scenario, int place) {
    Lane lane = scenario.lanes().get(place);
    Stream<String> search =
        scenario.showsSearch()
            ? Stream.of(of(lane.order()), of(scenario.query()))
            : Stream.of(
                scenario.phase() == Phase.BUILD
                    ? "being built"
                    : scenario.phase() == Phase.UPDATE ? "the last edit" : "with no query");
    return Stream.concat(Stream.of(lane.structure().name()), search)
        .filter(part -> !part.equals(title(scenario, place)))
        .map(part -> part.equals(of(lane.order())) ? part.toLowerCase(Locale.ROOT) : part)
        .collect(joining(", "));
  }
}
