package org.metriscope.views.stage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.geometry.Regions;

/** Draws a structure's regions: their tints or states, and their boundaries. */
final class RegionMarks {
  private static final int MOST_REGIONS_ALONE = 40;
  private static final int MOST_REGIONS_IN_SEARCH = 8;
  private static final int MOST_REGIONS_ASKED_FOR = 5000;
  private static final int FEWEST_HUES = 4;

  private final Moment moment;
  private final Hierarchy hierarchy;
  private final Regions regions;
  private final int depth;
  private final List<List<Element>> levels;

  RegionMarks(Moment moment, Regions regions, int depth) {
    this.moment = moment;
    this.hierarchy = moment.hierarchy();
    this.regions = regions;
    this.depth = depth;
    this.levels = levels();
  }

  int levelsShown() {
    return levels.size();
  }

  /** Everything but what the current step prunes, which fades in above it. */
  List<Mark> ground() {
    List<Mark> marks = new ArrayList<>();
    if (moment.isTinted()) {
      tint(marks);
    }
    Set<Element> bounded =
        levels.stream().flatMap(List::stream).collect(Collectors.toCollection(LinkedHashSet::new));
    for (Moment.Shading shading : moment.shadings()) {
      if (shading.role() != Role.PRUNING) {
        marks.addAll(fill(shading.element(), shading.role(), 1));
      }
      if (depth == Look.AUTOMATIC && !shading.element().isObjectEntry()) {
        hierarchy.pathTo(shading.element().body()).stream().skip(1).forEach(bounded::add);
      }
    }
    bounded.stream()
        .sorted(Comparator.comparingInt(element -> -hierarchy.level(element)))
        .forEach(element -> boundary(element, marks));
    return marks;
  }

  /**
   * The visible elements, level by level below the root, as deep as is asked for or stays clear.
   */
  private List<List<Element>> levels() {
    int most =
        depth != Look.AUTOMATIC
            ? MOST_REGIONS_ASKED_FOR
            : moment.isTinted() ? MOST_REGIONS_ALONE : MOST_REGIONS_IN_SEARCH;
    List<List<Element>> levels = new ArrayList<>();
    List<Element> level = List.of(hierarchy.root());
    int count = 0;
    while (depth == Look.AUTOMATIC || levels.size() < depth) {
      List<Element> below =
          level.stream()
              .flatMap(element -> element.body().children().stream())
              .filter(child -> !child.isObjectEntry())
              .toList();
      if (below.isEmpty() || below.size() > MOST_REGIONS_ASKED_FOR) {
        break;
      }
      level = below.stream().filter(child -> regions.isVisible(share(child))).toList();
      count += level.size();
      if (count > most && !levels.isEmpty()) {
        break;
      }
      levels.add(level);
    }
    return levels;
  }

  /**
   * The first level with enough regions gets the hues. Below it, siblings differ in depth of
   * colour.
   */
  private void tint(List<Mark> marks) {
    Map<Element, Role> hues = new HashMap<>();
    for (int at = 0; at < levels.size(); at++) {
      List<Element> level = levels.get(at);
      boolean takesHues =
          hues.isEmpty() && (level.size() >= FEWEST_HUES || at == levels.size() - 1);
      for (int i = 0; i < level.size(); i++) {
        Element element = level.get(i);
        Element parent = requireNonNull(hierarchy.parent(element));
        Role hue = takesHues ? Role.tint(i) : hues.get(parent);
        if (hue != null) {
          hues.put(element.body(), hue);
          int place = parent.children().indexOf(element);
          double opacity =
              takesHues
                  ? 0.13
                  : (parent.children().size() > 2 ? 0.05 * (place % 3) : 0.1 * (1 - place)) + 0.02;
          marks.add(new Mark.Area(regions.outline(share(element)), hue, opacity));
        }
      }
    }
  }

  private Geometry share(Element element) {
    return regions.cell(hierarchy, element);
  }

  private void boundary(Element element, List<Mark> marks) {
    Geometry cell = share(element);
    if (regions.isVisible(cell)) {
      marks.add(
          new Mark.Line(
              regions.outline(cell),
              Role.BOUNDARY,
              Math.max(0.45, 1.9 * Math.pow(0.66, hierarchy.level(element) - 1))));
    }
  }

  /** An element's region, filled. */
  List<Mark> fill(Element element, Role role, double opacity) {
    return outlines(element).<Mark>map(outline -> new Mark.Area(outline, role, opacity)).toList();
  }

  Stream<Outline> outlines(Element element) {
    return element.isObjectEntry()
        ? Stream.empty()
        : Stream.of(regions.region(hierarchy, element.body()))
            .filter(regions::isVisible)
            .map(regions::outline);
  }
}
