package org.metriscope.views.stage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.metriscope.model.build.Ids;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.geometry.Layout;
import org.metriscope.views.geometry.Overlay;
import org.metriscope.views.geometry.Regions;
import org.metriscope.views.geometry.Viewport;

/**
 * Draws a structure's regions, with their tints or states and their boundaries, and finds the one
 * under the pointer.
 */
final class RegionMarks {
  private static final int MOST_REGIONS_ALONE = 30;
  private static final int MOST_REGIONS_IN_SEARCH = 8;
  private static final int MOST_REGIONS_ASKED_FOR = 5000;
  private static final int MOST_OVERLAPPING = 20;
  private static final int MOST_HULLS = 6;
  private static final int FEWEST_HUES = 4;

  /**
   * Below this level, the balls inside cells would bury the picture, so they show only when pointed
   * at.
   */
  private static final int LEVELS_WITH_BALLS = 2;

  private static final List<Role> LEVEL_HUES =
      List.of(Role.TINT_4, Role.TINT_3, Role.TINT_2, Role.TINT_5);

  private final Moment moment;
  private final Hierarchy hierarchy;
  private final Regions regions;
  private final Element top;
  private final List<Mark> ground = new ArrayList<>();
  private final List<Element> pruning = new ArrayList<>();
  private final Set<Integer> pivots = new HashSet<>();
  private final Map<Element, Role> hues = new HashMap<>();

  /** What can be pointed at. A later one wins over an earlier. */
  private final List<Map.Entry<Element, Outline>> targets = new ArrayList<>();

  RegionMarks(Moment moment, Regions regions, int depth) {
    this.moment = moment;
    this.hierarchy = moment.hierarchy();
    this.regions = regions;
    this.top = shownTree();
    List<List<Element>> levels = levels(depth);
    Set<Element> bounded =
        levels.stream().flatMap(List::stream).collect(Collectors.toCollection(LinkedHashSet::new));
    if (moment.isTinted()) {
      tint(levels);
      Stream.concat(
              Stream.of(top), bounded.stream().map(hierarchy::parent).filter(Objects::nonNull))
          .forEach(node -> pivots.addAll(pivotsOf(node)));
    }
    List<Moment.Shading> shadings =
        moment.shadings(this::shows).stream()
            .filter(
                shading -> !shading.element().isObjectEntry() && isInShownTree(shading.element()))
            .toList();
    boolean isCrowd =
        shadings.stream().filter(shading -> overlaps(shading.element())).count() > MOST_OVERLAPPING
            || shadings.stream().filter(shading -> regions.isHull(shading.element().body())).count()
                > MOST_HULLS;
    if (isCrowd) {
      mergeCrowd(shadings);
    }
    for (Moment.Shading shading : shadings) {
      boolean standsOut =
          !isCrowd || shading.role() == Role.VISITING || shading.role() == Role.PRUNING;
      if (shading.role() == Role.PRUNING) {
        pruning.add(shading.element());
      }
      // What the current step prunes fades in above the ground.
      if (standsOut && shading.role() != Role.PRUNING) {
        ground.addAll(fill(shading.element(), shading.role(), 1));
      }
      if (!moment.isTinted()) {
        outlines(shading.element())
            .forEach(outline -> targets.add(Map.entry(shading.element(), outline)));
      }
      if (standsOut && depth == Look.AUTOMATIC) {
        bounded.addAll(
            regions.isHull(shading.element().body())
                ? List.of(shading.element())
                : nodesDownTo(shading.element()));
      }
    }
    bounded.stream()
        .sorted(Comparator.comparingInt(element -> -hierarchy.level(element)))
        .forEach(this::boundary);
    bounded.stream().map(hierarchy::parent).filter(Objects::nonNull).distinct().forEach(this::band);
    // The lines of a grid, whether it is of rings or of a table's approximations.
    Stream.concat(
            bounded.stream(), hierarchy.root().children().stream().filter(Element::isObjectEntry))
        .flatMap(element -> element.constraints().stream())
        .filter(
            constraint -> constraint.rule() == Rule.RING || constraint.rule() == Rule.APPROXIMATION)
        .distinct()
        .limit(MOST_REGIONS_ASKED_FOR)
        .forEach(
            ring ->
                regions
                    .whole(ring)
                    .ifPresent(
                        shape ->
                            ground.add(
                                new Mark.Line(regions.outline(shape), Role.BOUNDARY, 0.55))));
  }

  /** The trees of a forest lie over one another, so only the one being worked on is drawn. */
  private Element shownTree() {
    Element root = hierarchy.root();
    if (root.children().isEmpty()
        || root.children().get(0).kind() != Element.Kind.NODE
        || !root.children().get(0).constraints().isEmpty()) {
      return root;
    }
    return moment.current().stream()
        .flatMap(element -> hierarchy.pathTo(element).stream().skip(1))
        .findFirst()
        .orElse(root.children().get(0));
  }

  private boolean shows(Element element) {
    return regions.isHull(element.body())
        || regions.isVisible(regions.region(hierarchy, element.body()));
  }

  /** What the current step prunes. */
  List<Element> pruning() {
    return pruning;
  }

  private boolean isInShownTree(Element element) {
    return top.equals(hierarchy.root()) || hierarchy.pathTo(element).contains(top);
  }

  /** Where a node's two sides overlap, or the middle that both leave out. */
  private void band(Element node) {
    List<Shell> sides =
        node.children().stream()
            .limit(2)
            .flatMap(child -> child.constraints().stream())
            .filter(cut -> cut.rule() == Rule.BANDED_CUTOFF)
            .map(Shell.class::cast)
            .toList();
    if (sides.size() == 2) {
      double inner = sides.get(0).high();
      double outer = sides.get(1).low();
      regions
          .whole(
              new Shell(
                  sides.get(0).pivot(),
                  Math.min(inner, outer),
                  Math.max(inner, outer),
                  Rule.BANDED_CUTOFF))
          .map(ring -> regions.outline(Overlay.intersect(ring, regions.cell(hierarchy, node))))
          .ifPresent(
              outline ->
                  ground.add(
                      new Mark.Area(outline, inner < outer ? Role.MUTED : Role.TINT_3, 0.22)));
    }
  }

  /**
   * Many overlapping balls would be a blur, so those that wait become one area, and those pruned
   * another.
   */
  private void mergeCrowd(List<Moment.Shading> shadings) {
    Function<Role, Geometry> merged =
        role ->
            Overlay.union(
                shadings.stream()
                    .filter(shading -> shading.role() == role)
                    .map(shading -> regions.region(hierarchy, shading.element().body()))
                    .toList());
    Geometry waiting = merged.apply(Role.WAITING);
    ground.add(
        new Mark.Area(
            regions.outline(Overlay.subtract(merged.apply(Role.PRUNED), waiting)), Role.PRUNED));
    ground.add(new Mark.Area(regions.outline(waiting), Role.WAITING));
    ground.add(new Mark.Line(regions.outline(waiting), Role.WAITING, 0.7));
  }

  List<Mark> ground() {
    return ground;
  }

  /** The pivots behind the boundaries that are drawn, when the structure is shown for itself. */
  Set<Integer> pivots() {
    return pivots;
  }

  private static List<Integer> pivotsOf(Element node) {
    return Stream.concat(
            Stream.of(node),
            node.children().stream().filter(child -> child.kind() == Element.Kind.ENTRY))
        .flatMap(element -> Ids.list(element.pivots()).stream())
        .toList();
  }

  /** The path below the root, where an entry stands for the subtree that it heads. */
  private List<Element> nodesDownTo(Element element) {
    List<Element> path = hierarchy.pathTo(element);
    return IntStream.range(1, path.size())
        .filter(i -> path.get(i - 1).kind() != Element.Kind.ENTRY)
        .mapToObj(path::get)
        .filter(node -> !node.equals(top))
        .toList();
  }

  /**
   * The visible elements, level by level below the root, as deep as is asked for or stays clear.
   */
  private List<List<Element>> levels(int depth) {
    // Every level adds a family of lines, so a narrow tree is cut off at fewer regions than a wide
    // one.
    int alone =
        top.children().size() <= 2 && !top.children().stream().allMatch(RegionMarks::overlaps)
            ? MOST_REGIONS_ALONE / 2
            : MOST_REGIONS_ALONE;
    int most =
        depth != Look.AUTOMATIC
            ? MOST_REGIONS_ASKED_FOR
            : moment.isTinted() ? alone : MOST_REGIONS_IN_SEARCH;
    List<List<Element>> levels = new ArrayList<>();
    List<Element> level = List.of(top);
    int count = 0;
    while (depth == Look.AUTOMATIC || levels.size() < depth || isGroups(level)) {
      boolean isNeeded = levels.isEmpty() || isGroups(level);
      List<Element> below =
          level.stream().flatMap(element -> TreeLayout.nodesUnder(element).stream()).toList();
      if (below.isEmpty() || below.size() > MOST_REGIONS_ASKED_FOR) {
        break;
      }
      // Hulls cross each other freely, so only a few can be told apart.
      if (depth == Look.AUTOMATIC
          && regions.isHull(below.get(0).body())
          && (!moment.isTinted() || (!isNeeded && count + below.size() > MOST_HULLS))) {
        break;
      }
      level =
          below.stream()
              .filter(
                  child -> child.kind() == Element.Kind.GROUP || regions.isVisible(share(child)))
              .toList();
      count += level.size();
      if (count > most && !isNeeded) {
        break;
      }
      levels.add(level);
    }
    return levels;
  }

  private static boolean isGroups(List<Element> level) {
    return !level.isEmpty() && level.get(0).kind() == Element.Kind.GROUP;
  }

  /**
   * The first level with enough regions gets the hues. Below it, siblings differ in depth of
   * colour.
   */
  private void tint(List<List<Element>> levels) {
    for (int at = 0; at < levels.size(); at++) {
      List<Element> level = levels.get(at);
      boolean takesHues =
          hues.isEmpty()
              && (level.size() >= FEWEST_HUES || at == levels.size() - 1 || isGroups(level));
      for (int i = 0; i < level.size(); i++) {
        Element element = level.get(i);
        Element parent = requireNonNull(hierarchy.parent(element));
        Role hue =
            overlaps(element)
                ? levelHue(element)
                : takesHues ? Role.tint(isGroups(level) ? element.id() : i) : hues.get(parent);
        if (hue != null) {
          hues.put(element.body(), hue);
        }
        if (element.kind() != Element.Kind.GROUP) {
          Outline outline = regions.outline(share(element));
          targets.add(Map.entry(element, outline));
          // Tints would be taken for the colours of classes.
          if (hue != null && !moment.hasClasses()) {
            ground.add(
                new Mark.Area(
                    outline,
                    hue,
                    overlaps(element) ? 0.05 : takesHues ? 0.13 : shade(element, parent)));
          }
        }
      }
    }
  }

  private static double shade(Element element, Element parent) {
    int place = parent.children().indexOf(element);
    return parent.kind() == Element.Kind.GROUP
        ? 0.3
        : 0.02 + (parent.children().size() > 2 ? 0.05 * (place % 3) : 0.1 * (1 - place));
  }

  private Role levelHue(Element element) {
    return LEVEL_HUES.get((hierarchy.level(element) - 1) % LEVEL_HUES.size());
  }

  private static Optional<Constraint> with(Rule.Effect effect, Element element) {
    return element.body().constraints().stream()
        .filter(constraint -> constraint.rule().effect() == effect)
        .findFirst();
  }

  /** Whether an element has no cell of its own, but only a ball that may overlap its siblings'. */
  private static boolean overlaps(Element element) {
    return element.kind() != Element.Kind.GROUP && with(Rule.Effect.DIVIDES, element).isEmpty();
  }

  /** A cell, or else a ball, drawn whole since its overlap with others is the lesson. */
  private Geometry share(Element element) {
    return overlaps(element)
        ? with(Rule.Effect.COVERS, element)
            .flatMap(regions::whole)
            .orElseGet(() -> regions.region(hierarchy, element.body()))
        : regions.cell(hierarchy, element.body());
  }

  /** Where edges are drawn, borders would be taken for more of them. */
  private void boundary(Element element) {
    if (element.kind() == Element.Kind.GROUP
        || Edges.isNeighbour(element)
        || with(Rule.Effect.DIVIDES, element).filter(cut -> cut.rule() == Rule.RING).isPresent()) {
      return;
    }
    int level = hierarchy.level(element);
    double width = Math.max(0.45, 1.9 * Math.pow(0.66, level - 1));
    line(
        share(element),
        overlaps(element) && moment.isTinted() && !moment.hasClasses()
            ? levelHue(element)
            : Role.BOUNDARY,
        regions.isHull(element.body())
            ? Math.min(1, width)
            : overlaps(element) ? Math.max(0.7, 0.9 * width) : width);
    if (moment.isTinted() && !overlaps(element) && level <= LEVELS_WITH_BALLS) {
      with(Rule.Effect.COVERS, element)
          .flatMap(regions::whole)
          .ifPresent(ball -> line(ball, levelHue(element), 0.75 * width));
    }
  }

  private void line(Geometry shape, Role role, double width) {
    if (regions.isVisible(shape)) {
      ground.add(new Mark.Line(regions.outline(shape), role, width));
    }
  }

  /** The mean of each cluster, in the cluster's hue. */
  List<Mark> means(Layout layout, Viewport viewport) {
    List<Mark> marks = new ArrayList<>();
    for (Element group : hierarchy.root().children()) {
      if (!group.mean().isEmpty()) {
        int nearest =
            Ids.best(
                hierarchy.members(group).limit(200).toArray(),
                object ->
                    -group.mean().stream()
                        .mapToDouble(
                            at -> Math.abs(layout.space().uncounted(at.pivot(), object) - at.low()))
                        .sum());
        Coordinate at = viewport.toScreen(layout.bestFit(group.mean(), layout.place(nearest)));
        if (viewport.page(0).contains(at)) {
          marks.add(Mark.Dots.one(at.x, at.y, Role.MEAN, 6));
        }
      }
    }
    return marks;
  }

  /**
   * An element's region, filled. One that is smaller than its cell has no boundary to lean on, and
   * gets an edge.
   */
  List<Mark> fill(Element element, Role role, double opacity) {
    boolean hasEdge =
        !overlaps(element)
            && element.body().constraints().stream()
                .anyMatch(constraint -> constraint.rule().effect() != Rule.Effect.DIVIDES)
            && element.kind() != Element.Kind.GROUP;
    return outlines(element)
        .flatMap(
            outline ->
                Stream.<Mark>of(
                        new Mark.Area(outline, role, opacity), new Mark.Line(outline, role, 0.7))
                    .limit(hasEdge ? 2 : 1))
        .toList();
  }

  /** Where an element's objects can be. For a group, that is each of its cells. */
  Stream<Outline> outlines(Element element) {
    Stream<Element> parts =
        element.kind() == Element.Kind.GROUP
            ? element.children().stream()
            : element.isObjectEntry() ? Stream.empty() : Stream.of(element.body());
    return parts
        .map(part -> regions.region(hierarchy, part))
        .filter(regions::isVisible)
        .map(regions::outline);
  }

  /** The borders of an element's children, as they are drawn when the structure is shown. */
  Stream<Outline> partsOf(Element element) {
    return TreeLayout.nodesUnder(element).stream()
        .map(this::share)
        .filter(regions::isVisible)
        .map(regions::outline);
  }

  Optional<Element> at(double x, double y) {
    return targets.stream()
        .filter(target -> target.getValue().contains(x, y))
        .reduce((earlier, later) -> later)
        .map(Map.Entry::getKey);
  }
}
