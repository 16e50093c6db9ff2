package org.metriscope.views.stage;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.metriscope.model.data.Dataset;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Role;

/** Draws the objects, each in the shape of its state, and finds the one under the pointer. */
@SuppressWarnings("EnumOrdinal") // Maps are too slow for a million objects a frame.
final class PointMarks {
  /** Later roles are drawn over earlier ones. */
  private static final List<Role> ORDER =
      List.of(Role.ABSENT, Role.RULED_OUT, Role.UNMEASURED, Role.MEASURED, Role.PIVOT, Role.ANSWER);

  private static final Role[] ROLES = Role.values();
  private static final int[] LAYER = Stream.of(ROLES).mapToInt(ORDER::indexOf).toArray();
  private static final int MOST_PROMINENT = 200;
  private static final double REACH = 7;
  private static final int PATCH = 32;

  /** The objects of one state and colour, as the list of their centres. */
  private final class Dots extends AbstractList<double[]> implements RandomAccess {
    private int[] objects = new int[16];
    private int size;

    void append(int object) {
      objects =
          size < objects.length ? objects : Arrays.copyOf(objects, Math.min(8 * size, page.size()));
      objects[size++] = object;
    }

    @Override
    public double[] get(int i) {
      return new double[] {page.x(objects[Objects.checkIndex(i, size)]), page.y(objects[i])};
    }

    @Override
    public int size() {
      return size;
    }
  }

  private final OnPage page;

  /** The page is divided into squares of this side. */
  private final int side;

  private final int columns;

  /** By square: a bit for each state that has a dot there. */
  private final byte[] covered;

  /** By state, and then by colour. */
  private final @Nullable Dots[] dots = new Dots[ORDER.size() * ROLES.length];

  private final double radius;
  private int count;
  private int outOfView;

  /**
   * Of objects in one state that fall on one pixel only the first is kept, which bounds the work.
   * Larger squares take the place of pixels if more than {@code mostDots} would hold an object.
   */
  PointMarks(Moment moment, OnPage page, Set<Integer> pivots, int mostDots) {
    this.page = page;
    this.columns = page.columns();
    this.side =
        page.size() <= mostDots
            ? 1
            : IntStream.iterate(1, n -> n + 1)
                .filter(n -> squaresTaken(n) <= mostDots)
                .findFirst()
                .orElseThrow();
    this.covered = new byte[columns * ((int) page.viewport().height() + 1)];
    BitSet isPivot = new BitSet();
    pivots.forEach(isPivot::set);
    collect(moment, isPivot);
    // Dots shrink as they crowd in the parts of the page that have any.
    this.radius =
        Math.max(1, Math.min(4.2, PATCH * Math.sqrt(patchesTaken() / Math.max(1.0, count)) / 6));
  }

  private long squaresTaken(int tried) {
    BitSet taken = new BitSet();
    for (int object = 0; object < page.size(); object++) {
      int square = page.square(object, tried);
      if (square != OnPage.OFF_PAGE) {
        taken.set(square);
      }
    }
    return taken.cardinality();
  }

  private void collect(Moment moment, BitSet isPivot) {
    Dataset<?> data = moment.data();
    int objects = data.size();
    boolean hasClasses = moment.hasClasses();
    for (int object = 0; object < page.size(); object++) {
      // A removed object or a made-up pivot shows only while it plays a part.
      if (object >= objects && moment.role(object) == Role.ABSENT && !isPivot.get(object)) {
        continue;
      }
      int square = page.square(object, side);
      if (square == OnPage.OFF_PAGE) {
        outOfView++;
        continue;
      }
      Role role = isPivot.get(object) ? Role.PIVOT : moment.role(object);
      int layer = LAYER[role.ordinal()];
      if ((covered[square] & (1 << layer)) == 0) {
        covered[square] |= (byte) (1 << layer);
        int group =
            !hasClasses || role == Role.ANSWER || role == Role.PIVOT ? -1 : data.classOf(object);
        add(object, layer * ROLES.length + (group < 0 ? role : Role.ofClass(group)).ordinal());
      }
    }
  }

  private void add(int object, int kind) {
    Dots like = dots[kind];
    if (like == null) {
      like = new Dots();
      dots[kind] = like;
    }
    like.append(object);
    count++;
  }

  private int patchesTaken() {
    int taken = 0;
    for (int top = 0; top < page.viewport().height(); top += PATCH) {
      for (int left = 0; left < columns; left += PATCH) {
        taken += countIn(left, left + PATCH, top, top + PATCH, 1);
      }
    }
    return taken;
  }

  /** How many pixels of a box hold a dot. */
  int countIn(Envelope box) {
    return countIn(
        (int) box.getMinX(),
        (int) box.getMaxX() + 1,
        (int) box.getMinY(),
        (int) box.getMaxY() + 1,
        Integer.MAX_VALUE);
  }

  private int countIn(int left, int right, int top, int bottom, int enough) {
    int found = 0;
    for (int y = Math.max(0, top);
        y < Math.min(bottom, covered.length / columns) && found < enough;
        y++) {
      for (int x = Math.max(0, left); x < Math.min(right, columns); x++) {
        found += covered[y * columns + x] == 0 ? 0 : 1;
      }
    }
    return Math.min(found, enough);
  }

  double radius() {
    return radius;
  }

  int count() {
    return count;
  }

  int outOfView() {
    return outOfView;
  }

  boolean isThinned() {
    return side > 1;
  }

  List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    for (int layer = 0; layer < ORDER.size(); layer++) {
      Role role = ORDER.get(layer);
      // A few dots that matter stay large among many.
      boolean prominent =
          layer >= ORDER.indexOf(Role.MEASURED)
              && ofLayers(layer, layer + 1).mapToInt(Dots::size).sum() <= MOST_PROMINENT;
      for (Role hue : ROLES) {
        Dots like = dots[layer * ROLES.length + hue.ordinal()];
        if (like != null) {
          marks.add(
              new Mark.Dots(
                  like,
                  role,
                  prominent ? Math.max(role == Role.PIVOT ? 3 : 2.2, radius) : radius,
                  hue));
        }
      }
    }
    return marks;
  }

  private Stream<Dots> ofLayers(int from, int to) {
    return Arrays.stream(dots, from * ROLES.length, to * ROLES.length).filter(Objects::nonNull);
  }

  IntStream visible() {
    return ofLayers(0, ORDER.size())
        .flatMapToInt(like -> Arrays.stream(like.objects, 0, like.size));
  }

  Coordinate place(int object) {
    return new Coordinate(page.x(object), page.y(object));
  }

  /** The nearest object within reach of a pixel; of several as near, the first. */
  OptionalInt at(double x, double y) {
    double reach = Math.min(REACH, radius + 3);
    IntToDoubleFunction away =
        object ->
            (page.x(object) - x) * (page.x(object) - x)
                + (page.y(object) - y) * (page.y(object) - y);
    return visible()
        .filter(object -> away.applyAsDouble(object) < reach * reach)
        .sorted()
        .reduce((a, b) -> away.applyAsDouble(b) < away.applyAsDouble(a) ? b : a);
  }
}
