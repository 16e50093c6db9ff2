package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metriscope.model.Decimals;
import org.metriscope.model.hierarchy.Element;
import org.metriscope.model.hierarchy.Rule;
import org.metriscope.model.hierarchy.Shell;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Type;

/**
 * Draws the tree: a dot for each node in the shape of its state, and a triangle for each folded
 * subtree.
 */
public final class TreeFigure {
  private static final double LEAST_COLUMN = 7;
  private static final double LEAST_ROW = 9;
  private static final double MOST_COLUMN = 70;
  private static final double MOST_ROW = 56;
  private static final double MARGIN = 10;
  private static final Type SMALL = Type.plain(9.5);

  private final Moment moment;
  private final TreeLayout layout;
  private final double width;
  private final double height;
  private final double columnWidth;
  private final double rowHeight;
  private final double radius;
  private final double hiddenWidth;
  private final double hiddenHeight;
  private final double left;
  private final double top;
  private final boolean hasRoomForText;

  private TreeFigure(Moment moment, Scroll scroll, double width, double height) {
    this.moment = moment;
    this.width = width;
    this.height = height;
    double roomAcross = width - MARGIN;
    layout =
        new TreeLayout(
            moment,
            (int) Math.max(1, roomAcross / LEAST_COLUMN),
            (int) ((height - 3 * MARGIN) / LEAST_ROW),
            scroll.toggled());
    columnWidth =
        Math.max(
            scroll.squeezes() ? 0 : LEAST_COLUMN,
            Math.min(MOST_COLUMN, roomAcross / layout.columns()));
    hasRoomForText = columnWidth >= 22;
    double below = MARGIN + (hasRoomForText ? 14 : 0);
    rowHeight =
        Math.max(
            scroll.squeezes() ? 0 : LEAST_ROW,
            Math.min(MOST_ROW, (height - MARGIN - below) / Math.max(1, layout.rows() - 1)));
    radius = Math.min(4.2, 0.38 * Math.min(columnWidth, rowHeight));
    hiddenWidth = Math.max(0, Math.rint(columnWidth * layout.columns() - roomAcross));
    hiddenHeight =
        Math.max(0, Math.rint(rowHeight * (layout.rows() - 1) + MARGIN + below - height));
    TreeLayout.Place followed =
        layout.placeOf(moment.current().orElse(moment.hierarchy().root()), moment.hierarchy());
    left =
        Scroll.offset(scroll.across(), width + hiddenWidth, width, followed.column * columnWidth);
    top = Scroll.offset(scroll.down(), height + hiddenHeight, height, followed.row * rowHeight);
  }

  public static Scrolled draw(
      Moment moment, Scroll scroll, List<Focus> foci, double width, double height) {
    TreeFigure tree = new TreeFigure(moment, scroll, width, height);
    Figure figure = new Figure(width, height, List.of(), tree.marks(foci), tree::pick);
    Set<Integer> folded =
        tree.layout.places().stream()
            .filter(TreeLayout.Place::isFolded)
            .map(place -> place.element.id())
            .collect(Collectors.toSet());
    return new Scrolled(figure, tree.hiddenWidth, tree.hiddenHeight, tree.left, tree.top, folded);
  }

  private double x(TreeLayout.Place place) {
    return (width + hiddenWidth) / 2
        + (place.column - (layout.columns() - 1) / 2.0) * columnWidth
        - left;
  }

  private double y(TreeLayout.Place place) {
    return MARGIN + place.row * rowHeight - top;
  }

  private List<Mark> marks(List<Focus> foci) {
    List<Mark> marks = new ArrayList<>();
    List<Mark> nodes = new ArrayList<>();
    for (TreeLayout.Place place : layout.places()) {
      TreeLayout.Place parent = place.parent == null ? place : place.parent;
      if (mayShow(place, parent)) {
        Role state = state(place.element);
        boolean opened = state == Role.MEASURED || state == Role.VISITING;
        if (place.parent != null) {
          marks.add(
              new Mark.Line(
                  Outline.line(x(parent), y(parent), x(place), y(place)),
                  opened ? Role.MEASURED : Role.FRAME,
                  opened ? 1.2 : 1));
        }
        node(place, state, nodes);
        edgeLabel(place, nodes);
      }
    }
    marks.addAll(nodes);
    moment
        .current()
        .ifPresent(
            element ->
                marks.add(
                    halo(element, moment.role(element).isHatched() ? Role.BOUND : Role.DISTANCE)));
    for (Focus focus : foci) {
      focus
          .elementIn(moment.hierarchy())
          .ifPresent(element -> marks.add(halo(element, Role.FOCUS)));
    }
    marks.addAll(Scrolled.bars(width, height, hiddenWidth, hiddenHeight, left, top));
    return marks;
  }

  /** Whether a node, its label or the edge from its parent can be in view. */
  private boolean mayShow(TreeLayout.Place place, TreeLayout.Place parent) {
    return Math.max(x(place), x(parent)) > -MOST_COLUMN
        && Math.min(x(place), x(parent)) < width + MOST_COLUMN
        && y(place) > -3 * MARGIN
        && y(parent) < height + MARGIN;
  }

  /**
   * The state of an entry's subtree once the search has reached it, and until then the entry's own.
   */
  private Role state(Element element) {
    Role body = moment.role(element.body());
    return body == Role.UNMEASURED ? moment.role(element) : body;
  }

  private void node(TreeLayout.Place place, Role state, List<Mark> marks) {
    double x = x(place);
    double y = y(place);
    if (place.isFolded()) {
      double half = Math.min(7, columnWidth * 0.42);
      Outline triangle =
          Outline.polygon(x, y - radius, x + half, y + radius * 1.6, x - half, y + radius * 1.6);
      marks.add(
          new Mark.Area(
              triangle,
              state.isHatched()
                  ? Role.FRAME
                  : state == Role.WAITING
                      ? Role.TINT_0
                      : state == Role.UNMEASURED ? Role.PAPER : Role.MEASURED));
      marks.add(new Mark.Line(triangle, state.isHatched() ? Role.PRUNED : Role.UNMEASURED, 0.8));
    } else if (state == Role.WAITING) {
      marks.addAll(
          List.of(
              Mark.Dots.one(x, y, Role.UNMEASURED, radius * 1.1),
              new Mark.Area(
                  Outline.box(x - radius / 2, y - radius / 2, radius, radius), Role.TINT_0)));
    } else if (holdsAnswer(place.element)) {
      marks.add(Mark.Dots.one(x, y, Role.ANSWER, radius * 0.7));
    } else {
      marks.add(
          Mark.Dots.one(
              x,
              y,
              state.isHatched() ? Role.RULED_OUT : state == Role.UNMEASURED ? state : Role.MEASURED,
              state == Role.UNMEASURED || state.isHatched() ? radius * 1.1 : radius * 0.9));
    }
    if (hasRoomForText && place.children.isEmpty() && place.element.size() > 0) {
      String text =
          place.element.size() == 1
              ? moment.label(moment.hierarchy().members(place.element).findFirst().orElseThrow())
              : Decimals.count(place.element.size());
      marks.add(
          new Mark.Text(
              x,
              y + radius + 13,
              SMALL.fitted(text, columnWidth - 1),
              Role.MUTED,
              SMALL,
              Mark.Align.CENTRE));
    }
  }

  /**
   * An edge that stands for one value of the distance says which, and its upper end names the
   * pivot.
   */
  private void edgeLabel(TreeLayout.Place place, List<Mark> marks) {
    TreeLayout.Place parent = place.parent;
    if (parent != null
        && columnWidth >= 9
        && rowHeight >= 16
        && place.element.constraints().stream().findFirst().orElse(null) instanceof Shell shell
        && shell.rule() == Rule.EXACT_DISTANCE) {
      double x = (x(parent) + 2 * x(place)) / 3;
      double y = (y(parent) + 2 * y(place)) / 3 - 2;
      String value = String.valueOf(Math.round(shell.low()));
      marks.add(
          new Mark.Area(
              Outline.box(x - SMALL.width(value) / 2 - 1, y - 4.5, SMALL.width(value) + 2, 9),
              Role.PAPER));
      marks.add(new Mark.Text(x, y + 3.5, value, Role.INK, SMALL, Mark.Align.CENTRE));
      double room = columnWidth * Math.max(1, parent.children.size() / 2.0) - radius - 3;
      if (place.equals(parent.children.get(0))
          && SMALL.width(moment.label(shell.pivot()))
              < room + (parent.parent == null ? width : 0)) {
        marks.add(
            new Mark.Text(
                x(parent) + radius + 3,
                y(parent) + 1,
                moment.label(shell.pivot()),
                Role.MUTED,
                SMALL));
      }
    }
  }

  private boolean holdsAnswer(Element element) {
    Stream<Element> holders =
        Stream.concat(
            Stream.of(element, element.body()),
            element.body().children().stream().filter(Element::isObjectEntry));
    return holders
        .flatMapToInt(holder -> Arrays.stream(holder.objects()))
        .anyMatch(object -> moment.role(object) == Role.ANSWER);
  }

  private Mark halo(Element element, Role role) {
    TreeLayout.Place place = layout.placeOf(element, moment.hierarchy());
    return Mark.Dots.one(x(place), y(place), role, radius + 4);
  }

  private Optional<Focus> pick(double x, double y) {
    return layout.places().stream()
        .filter(place -> Math.hypot(x(place) - x, y(place) - y) < radius + 6)
        .min(Comparator.comparingDouble(place -> Math.hypot(x(place) - x, y(place) - y)))
        .map(place -> new Focus.OnElement(place.element));
  }
}
