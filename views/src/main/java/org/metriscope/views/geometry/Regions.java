package org.metriscope.views.geometry;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.metriscope.model.hierarchy.Constraint;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Hierarchy;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.views.figure.Outline;

/**
 * The regions of a hierarchy in one layout: each element's constraints, cut by its ancestors'. They
 * are worked out on demand for an area larger than the view, and kept while the view stays inside
 * it at about the same scale. For one thread at a time.
 */
public final class Regions {
  private static final double MOST_RESCALING = 1.5;
  private static final double HULL_MARGIN = 7;
  private static final int MOST_KEPT = 60_000;
  private static final int MOST_OUTLINES = 1000;

  /** An area, and the smaller ones that further constraints have cut from it. */
  private record Area(Geometry geometry, Map<List<Constraint>, Area> parts) {
    Area(Geometry geometry) {
      this(geometry, new HashMap<>());
    }
  }

  private final Layout layout;
  private final Viewport base;
  private final Envelope frame;
  private final Area everything;
  private final Map<Element, Geometry> hulls = new HashMap<>();
  private Viewport view;

  /** Those of the present view. Geometries are told apart by identity, which is far quicker. */
  private final IdentityHashMap<Geometry, Outline> outlines = new IdentityHashMap<>();

  /** By element of the hierarchy last asked about. In another, it may have other ancestors. */
  private final Map<Element, Geometry> regions = new HashMap<>();

  private final Map<Element, Geometry> cells = new HashMap<>();
  private @Nullable Hierarchy lastHierarchy;
  private int kept;

  /** {@code margin} is how far beyond the page, in pixels, the regions reach. */
  public Regions(Layout layout, Viewport viewport, double margin) {
    this.layout = layout;
    this.base = viewport;
    this.view = viewport;
    this.frame = viewport.page(margin);
    this.everything = new Area(Balls.box(frame.intersection(layout.world(viewport))));
  }

  /** Moves to another view. False if these regions cannot serve it. */
  public boolean moveTo(Layout other, Viewport viewport) {
    double rescaling = viewport.scale() / base.scale();
    if (!viewport.equals(view) || outlines.size() > MOST_OUTLINES) {
      outlines.clear();
    }
    view = viewport;
    return layout.equals(other)
        && kept < MOST_KEPT
        && rescaling < MOST_RESCALING
        && rescaling > 1 / MOST_RESCALING
        && frame.contains(visible());
  }

  /** The page, and room for the lines along its edge, in base pixels. */
  private Envelope visible() {
    return new Envelope(
        base.toScreen(view.toWorld(-3, -3)),
        base.toScreen(view.toWorld(view.width() + 3, view.height() + 3)));
  }

  /** Where the objects under an element can be, by all that is stored about them. */
  public Geometry region(Hierarchy hierarchy, Element element) {
    turnTo(hierarchy);
    return regions.computeIfAbsent(element, unused -> area(hierarchy, element, constraint -> true));
  }

  /** The element's share of the space, by the constraints that divide it and no others. */
  public Geometry cell(Hierarchy hierarchy, Element element) {
    turnTo(hierarchy);
    return cells.computeIfAbsent(
        element,
        unused ->
            area(
                hierarchy,
                element,
                constraint -> constraint.rule().effect() == Rule.Effect.DIVIDES));
  }

  private void turnTo(Hierarchy hierarchy) {
    if (!hierarchy.equals(lastHierarchy)) {
      lastHierarchy = hierarchy;
      regions.clear();
      cells.clear();
    }
  }

  /** One constraint, uncut, if it has a true shape in this layout. */
  public Optional<Geometry> whole(Constraint constraint) {
    return layout.canDraw(constraint)
        ? Optional.of(cut(everything, List.of(constraint)).geometry())
        : Optional.empty();
  }

  /**
   * Whether an element's own constraints have no true shape here, so that it is drawn as a hull.
   */
  public boolean isHull(Element element) {
    return !element.constraints().isEmpty()
        && element.constraints().stream().noneMatch(layout::canDraw);
  }

  /** Whether some region had no true shape, and was drawn as the hull of its objects. */
  public boolean usedHulls() {
    return !hulls.isEmpty();
  }

  /** The places within a radius of the query, if the layout can show them. */
  public Optional<Geometry> ball(Coordinate query, double radius) {
    return layout
        .ball(query, radius, base, frame)
        .map(ball -> Overlay.intersect(ball, everything.geometry()));
  }

  /** All but a shape. */
  public Geometry outside(Geometry shape) {
    return Overlay.subtract(everything.geometry(), shape);
  }

  private Geometry area(Hierarchy hierarchy, Element element, Predicate<Constraint> counted) {
    Area area = everything;
    for (Element ancestor : hierarchy.pathTo(element)) {
      List<Constraint> constraints = ancestor.constraints().stream().filter(counted).toList();
      List<Constraint> drawable = constraints.stream().filter(layout::canDraw).toList();
      if (drawable.isEmpty() && !constraints.isEmpty()) {
        return hulls.computeIfAbsent(element, unused -> hull(hierarchy.members(element)));
      }
      area = cut(area, drawable);
    }
    return area.geometry();
  }

  private Geometry hull(IntStream members) {
    kept++;
    Coordinate[] places =
        members.mapToObj(object -> base.toScreen(layout.place(object))).toArray(Coordinate[]::new);
    return Overlay.intersect(
        new ConvexHull(places, Balls.FACTORY).getConvexHull().buffer(HULL_MARGIN, 4),
        everything.geometry());
  }

  private Area cut(Area whole, List<Constraint> constraints) {
    if (constraints.isEmpty() || whole.geometry().isEmpty()) {
      return whole;
    }
    return whole
        .parts()
        .computeIfAbsent(
            constraints,
            unused -> {
              Geometry part = whole.geometry();
              for (int i = 0; i < constraints.size() && !part.isEmpty(); i++) {
                Envelope within = part.getEnvelopeInternal().copy();
                within.expandBy(1);
                part = Overlay.intersect(part, layout.shape(constraints.get(i), base, within));
              }
              kept++;
              return new Area(part);
            });
  }

  /** Whether any of a region's box is in view, and it is more than a speck. */
  public boolean isVisible(Geometry region) {
    Envelope box = region.getEnvelopeInternal();
    return box.intersects(visible()) && box.maxExtent() * view.scale() / base.scale() >= 3;
  }

  /** A region in the pixels of the current view. */
  public Outline outline(Geometry region) {
    return outlines.computeIfAbsent(region, this::inView);
  }

  private Outline inView(Geometry region) {
    double rescaling = view.scale() / base.scale();
    Coordinate origin = view.toScreen(new Coordinate(base.camera().x(), base.camera().y()));
    AffineTransformation toView =
        AffineTransformation.translationInstance(-base.width() / 2, -base.height() / 2)
            .scale(rescaling, rescaling)
            .translate(origin.x, origin.y);
    return Overlay.outline(toView.transform(region));
  }
}
