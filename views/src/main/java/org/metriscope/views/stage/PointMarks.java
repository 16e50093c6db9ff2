package org.metriscope.views.stage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Role;
import org.metriscope.views.geometry.Layout;
import org.metriscope.views.geometry.Viewport;

/** Draws the objects, each in the shape of its state, and finds the one under the pointer. */
final class PointMarks {
  /** Later roles are drawn over earlier ones. */
  private static final List<Role> ORDER =
      List.of(Role.ABSENT, Role.RULED_OUT, Role.UNMEASURED, Role.MEASURED, Role.PIVOT, Role.ANSWER);

  private static final double REACH = 7;
  private static final double PATCH = 32;

  private final Layout layout;
  private final Viewport viewport;
  private final BitSet patches = new BitSet();
  private int outOfView;
  private final List<Integer> visible = new ArrayList<>();
  private final List<double[]> centres = new ArrayList<>();

  /** By state, and then by colour. */
  private final Map<Role, Map<Role, List<double[]>>> byRole = new EnumMap<>(Role.class);

  /**
   * Of objects in one state that fall on one pixel only the first is kept, which bounds the work.
   */
  PointMarks(Moment moment, Layout layout, Viewport viewport, Set<Integer> pivots) {
    this.layout = layout;
    this.viewport = viewport;
    Map<Role, BitSet> covered = new EnumMap<>(Role.class);
    int columns = (int) viewport.width() + 1;
    for (int object = 0; object < layout.size(); object++) {
      // A removed object or a made-up pivot shows only while it plays a part.
      if (object >= moment.data().size()
          && moment.role(object) == Role.ABSENT
          && !pivots.contains(object)) {
        continue;
      }
      Coordinate at = viewport.toScreen(layout.place(object));
      if (at.x >= 0 && at.x < viewport.width() && at.y >= 0 && at.y < viewport.height()) {
        Role role = !pivots.isEmpty() && pivots.contains(object) ? Role.PIVOT : moment.role(object);
        BitSet pixels = covered.computeIfAbsent(role, unused -> new BitSet());
        int pixel = ((int) at.y) * columns + (int) at.x;
        if (!pixels.get(pixel)) {
          pixels.set(pixel);
          double[] centre = {at.x, at.y};
          int group =
              role == Role.ANSWER || role == Role.PIVOT ? -1 : moment.data().classOf(object);
          byRole
              .computeIfAbsent(role, unused -> new EnumMap<>(Role.class))
              .computeIfAbsent(group < 0 ? role : Role.ofClass(group), unused -> new ArrayList<>())
              .add(centre);
          patches.set(((int) (at.y / PATCH)) * columns + (int) (at.x / PATCH));
          visible.add(object);
          centres.add(centre);
        }
      } else {
        outOfView++;
      }
    }
  }

  /** Dots shrink as they crowd in the parts of the page that have any. */
  double radius() {
    return Math.max(
        1,
        Math.min(
            4.2, PATCH * Math.sqrt(patches.cardinality() / Math.max(1.0, centres.size())) / 6));
  }

  int outOfView() {
    return outOfView;
  }

  List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    for (Role role : ORDER) {
      Map<Role, List<double[]>> byHue = byRole.getOrDefault(role, Map.of());
      // A few dots that matter stay large among many.
      boolean prominent =
          ORDER.indexOf(role) >= ORDER.indexOf(Role.MEASURED)
              && byHue.values().stream().mapToInt(List::size).sum() <= 200;
      byHue.forEach(
          (hue, dots) ->
              marks.add(
                  new Mark.Dots(
                      dots,
                      role,
                      prominent ? Math.max(role == Role.PIVOT ? 3 : 2.2, radius()) : radius(),
                      hue)));
    }
    return marks;
  }

  List<Integer> visible() {
    return visible;
  }

  List<double[]> centres() {
    return centres;
  }

  Coordinate place(int object) {
    return viewport.toScreen(layout.place(object));
  }

  /** The nearest object within reach of a pixel. */
  OptionalInt at(double x, double y) {
    int nearest = -1;
    double least = Math.min(REACH, radius() + 3);
    for (int i = 0; i < centres.size(); i++) {
      double dx = centres.get(i)[0] - x;
      double dy = centres.get(i)[1] - y;
      if (dx * dx + dy * dy < least * least) {
        least = Math.sqrt(dx * dx + dy * dy);
        nearest = i;
      }
    }
    return nearest < 0 ? OptionalInt.empty() : OptionalInt.of(visible.get(nearest));
  }
}
