package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.metriscope.model.Decimals;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.scenario.Labelling;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.figure.Labels;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Type;
import org.metriscope.views.geometry.Layout;
import org.metriscope.views.geometry.Regions;
import org.metriscope.views.geometry.Viewport;

/** Draws one stage's picture of the objects and regions. It keeps what can serve the next frame. */
public final class PlaneFigure {
  private static final double FILE_MARGIN = 6;
  private static final int MOST_DOTS_IN_A_FILE = 5000;
  private static final int MOST_LABELS = 400;
  private static final int MOST_RINGS_LIT = 16;
  private static final int MOST_MEMBERS_LIT = 2000;

  /** What stays the same while a step animates or the pointer moves. */
  private record Still(
      Moment moment,
      Layout layout,
      Look look,
      Viewport viewport,
      RegionMarks regionMarks,
      List<Mark> mask,
      PointMarks points,
      Layers layers,
      List<Mark> means) {}

  private final double margin;
  private final int mostDots;
  private @Nullable Regions regions;
  private @Nullable OnPage page;
  private @Nullable Still still;

  private PlaneFigure(double margin, int mostDots) {
    this.margin = margin;
    this.mostDots = mostDots;
  }

  /**
   * For the screen. Regions reach {@code margin} pixels beyond the page; a wide one makes panning
   * cheap.
   */
  public PlaneFigure(double margin) {
    this(margin, Integer.MAX_VALUE);
  }

  /** For a file, whose size must not grow with the data. */
  public static PlaneFigure forFile() {
    return new PlaneFigure(FILE_MARGIN, MOST_DOTS_IN_A_FILE);
  }

  /** {@code progress} runs from 0 to 1 as the current step animates. */
  public Figure draw(
      Moment moment,
      Layout layout,
      @Nullable Coordinate query,
      Look look,
      List<Focus> foci,
      double progress,
      double width,
      double height) {
    Viewport viewport = new Viewport(look.camera(), width, height);
    if (regions == null || !regions.moveTo(layout, viewport)) {
      regions = new Regions(layout, viewport, margin);
      still = null;
    }
    if (page == null || !page.placed().layout().equals(layout)) {
      page = new OnPage(Placed.of(layout), viewport);
    } else if (!page.viewport().equals(viewport)) {
      page = new OnPage(page.placed(), viewport);
    }
    if (still == null
        || !still.moment.equals(moment)
        || !still.look.equals(look)
        || !still.viewport.equals(viewport)) {
      RegionMarks regionMarks = new RegionMarks(moment, regions, look.depth());
      PointMarks points = new PointMarks(moment, page, regionMarks.pivots(), mostDots);
      still =
          new Still(
              moment,
              layout,
              look,
              viewport,
              regionMarks,
              layout.mask(viewport),
              points,
              Layers.of(regionMarks.ground(), points, Outline.box(0, 0, width, height)),
              moment.isTinted() ? regionMarks.means(layout, viewport) : List.of());
    }
    Still shown = still;
    List<Mark> top = new ArrayList<>();
    shown
        .regionMarks
        .pruning()
        .forEach(element -> top.addAll(shown.regionMarks.fill(element, Role.PRUNING, progress)));
    foci.forEach(focus -> lightRegion(shown, focus, top));
    top.addAll(shown.mask);
    List<Accent> accents = new ArrayList<>(Edges.of(moment));
    accents.addAll(moment.accents());
    foci.forEach(focus -> accents.add(storedAbout(focus, moment.hierarchy())));
    AccentMarks accentMarks =
        new AccentMarks(layout, viewport, regions, shown.regionMarks, query, progress);
    accents.forEach(accent -> top.addAll(accentMarks.under(accent)));
    top.addAll(shown.layers.over());
    foci.forEach(focus -> lightObjects(shown, focus, accents, top));
    top.addAll(shown.means);
    Labels labels = new Labels(width, height, shown.points::countIn);
    List<Mark> annotations = new ArrayList<>(layout.annotations(viewport, labels));
    if (regions.usedHulls()) {
      annotations.addAll(
          labels.note("outlines are hulls of members", width - 6, 15, Mark.Align.RIGHT));
    }
    if (shown.points.isThinned()) {
      annotations.addAll(
          labels.note("each dot stands for those around it", 6, 15, Mark.Align.LEFT));
    }
    if (!moment.shadesAll() && !moment.isTinted()) {
      annotations.addAll(
          labels.note(
              "small regions are not shaded",
              6,
              shown.points.isThinned() ? 32 : 15,
              Mark.Align.LEFT));
    }
    name(shown, query, accents, labels, top);
    accents.forEach(accent -> top.addAll(accentMarks.gapLabel(accent, labels)));
    top.addAll(annotations);
    return new Figure(width, height, shown.layers.under(), top, (x, y) -> pick(shown, x, y));
  }

  private static Optional<Element> elementOf(Focus focus, Hierarchy hierarchy) {
    return focus instanceof Focus.OnElement on ? on.elementIn(hierarchy) : Optional.empty();
  }

  /** The balls and rings that are stored for a node, or for an object with an entry of its own. */
  private static Accent storedAbout(Focus focus, Hierarchy hierarchy) {
    return new Accent.Outlined(
        focus
            .elementIn(hierarchy)
            .filter(element -> focus instanceof Focus.OnElement || element.isObjectEntry())
            .stream()
            .flatMap(element -> Stream.of(element, element.body()).distinct())
            .flatMap(element -> element.constraints().stream())
            .filter(constraint -> constraint.rule().effect() != Rule.Effect.DIVIDES)
            .limit(MOST_RINGS_LIT)
            .toList(),
        Role.FOCUS,
        0.7);
  }

  private static void lightRegion(Still shown, Focus focus, List<Mark> marks) {
    elementOf(focus, shown.moment.hierarchy())
        .filter(element -> !element.equals(shown.moment.hierarchy().root()))
        .stream()
        .flatMap(shown.regionMarks::outlines)
        .forEach(
            outline -> {
              marks.add(new Mark.Area(outline, Role.FOCUS, 0.7));
              marks.add(new Mark.Line(outline, Role.FOCUS, 2));
            });
  }

  private static void lightObjects(
      Still shown, Focus focus, List<Accent> accents, List<Mark> marks) {
    if (focus instanceof Focus.OnObject on && on.object() < shown.layout.size()) {
      accents.add(new Accent.Named(on.object(), Role.FOCUS));
    }
    elementOf(focus, shown.moment.hierarchy())
        .ifPresent(
            element -> {
              if (element.size() <= MOST_MEMBERS_LIT
                  && !element.equals(shown.moment.hierarchy().root())) {
                List<double[]> members =
                    shown
                        .moment
                        .hierarchy()
                        .members(element)
                        .mapToObj(shown.points::place)
                        .filter(shown.viewport.page(0)::contains)
                        .map(at -> new double[] {at.x, at.y})
                        .toList();
                marks.add(new Mark.Dots(members, Role.TINT_3, shown.points.radius() * 0.5));
              }
              Arrays.stream(element.isObjectEntry() ? element.objects() : element.pivots())
                  .limit(8)
                  .forEach(pivot -> accents.add(new Accent.Named(pivot, Role.FOCUS)));
            });
  }

  /** The query, halos and labels. Those named first get the best places. */
  private static void name(
      Still shown,
      @Nullable Coordinate query,
      List<Accent> accents,
      Labels labels,
      List<Mark> marks) {
    double radius = Math.max(2.2, shown.points.radius());
    List<Mark> texts = new ArrayList<>();
    if (shown.points.outOfView() > 0) {
      texts.addAll(
          labels.note(
              Decimals.count(shown.points.outOfView()) + " out of view",
              shown.viewport.width() - 6,
              shown.viewport.height() - 6,
              Mark.Align.RIGHT));
    }
    if (query != null && shown.viewport.page(20).contains(shown.viewport.toScreen(query))) {
      Coordinate at = shown.viewport.toScreen(query);
      marks.add(Mark.Dots.one(at.x, at.y, Role.QUERY, 8));
      texts.addAll(labels.place("q", at.x, at.y, 10, Role.INK, Type.bold(14)));
      labels.avoid(at.x, at.y, 8);
    }
    Set<Integer> named = new HashSet<>();
    for (Accent accent : accents) {
      if (accent instanceof Accent.Missed missed
          && named.add(missed.object())
          && shown.viewport.page(0).contains(shown.points.place(missed.object()))) {
        Coordinate at = shown.points.place(missed.object());
        marks.add(Mark.Dots.one(at.x, at.y, Role.BOUND, radius * 2 + 3));
        texts.addAll(
            labels.place(
                shown.moment.label(missed.object()) + ": missed at step " + missed.step(),
                at.x,
                at.y,
                radius * 2 + 5,
                Role.BOUND,
                Type.bold(12)));
      }
    }
    for (Accent accent : accents) {
      if (accent instanceof Accent.Named name
          && shown.viewport.page(0).contains(shown.points.place(name.object()))) {
        Coordinate at = shown.points.place(name.object());
        Role halo = name.halo();
        if (halo != null) {
          marks.add(Mark.Dots.one(at.x, at.y, halo, radius * 2 + 3));
        }
        if (named.add(name.object())) {
          texts.addAll(
              labels.place(
                  shown.moment.label(name.object()),
                  at.x,
                  at.y,
                  radius * 2 + 5,
                  Role.INK,
                  Type.bold(12)));
        }
      }
    }
    if (shown.look.labels() == Labelling.ALL && shown.points.count() <= MOST_LABELS) {
      for (int object :
          shown
              .points
              .visible()
              .sorted()
              .boxed()
              .sorted(Comparator.comparing(object -> shown.moment.role(object) != Role.ANSWER))
              .toList()) {
        Coordinate at = shown.points.place(object);
        boolean isAnswer = shown.moment.role(object) == Role.ANSWER;
        if (named.add(object)) {
          texts.addAll(
              labels.place(
                  shown.moment.label(object),
                  at.x,
                  at.y,
                  (isAnswer ? 2 : 1) * radius + 3,
                  isAnswer ? Role.INK : Role.MUTED,
                  new Type(10, isAnswer)));
        }
      }
    }
    if (shown.look.labels() != Labelling.NONE) {
      marks.addAll(texts);
    }
  }

  /** A point if one is near, and else the region there. */
  private static Optional<Focus> pick(Still shown, double x, double y) {
    OptionalInt object = shown.points.at(x, y);
    return object.isPresent()
        ? Optional.of(new Focus.OnObject(object.getAsInt()))
        : shown.regionMarks.at(x, y).map(Focus.OnElement::new);
  }
}
