package org.metriscope.views.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/**
 * Places labels beside their points so that none overlaps another. One with no room is left out.
 */
public final class Labels {
  private static final int[][] SIDES = {
    {1, -1}, {1, 1}, {-1, -1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}
  };

  private final Envelope page;
  private final List<double[]> dots;
  private final List<Envelope> taken = new ArrayList<>();

  /** Labels stay on the page, and off the dots where they can. */
  public Labels(double width, double height, List<double[]> dots) {
    this.page = new Envelope(2, width - 2, 2, height - 2);
    this.dots = dots;
  }

  /** Keeps later labels off a text that is placed already. */
  public void reserve(Mark.Text text) {
    taken.add(
        new Envelope(
            text.left(),
            text.left() + text.type().width(text.text()),
            text.y() - text.type().size(),
            text.y() + 2));
  }

  /** A label at {@code gap} from a point. */
  public List<Mark> place(String label, double x, double y, double gap, Role role, Type type) {
    String text = type.fitted(label, page.getWidth() / 2);
    double width = type.width(text) + 2;
    double height = type.size() + 2;
    Optional<Envelope> room =
        Arrays.stream(SIDES)
            .map(
                side -> {
                  double reach = side[0] != 0 && side[1] != 0 ? gap * 0.7 : gap;
                  double left = x + side[0] * (reach + width / 2) - width / 2;
                  double top = y + side[1] * (reach + height / 2) - height / 2;
                  return new Envelope(left, left + width, top, top + height);
                })
            .filter(box -> page.contains(box) && taken.stream().noneMatch(box::intersects))
            .min(Comparator.comparingLong(this::dotsUnder));
    if (room.isEmpty()) {
      return List.of();
    }
    Envelope box = room.get();
    taken.add(box);
    return List.of(
        new Mark.Text(box.getMinX() + 1, box.getMaxY() - 1 - 0.2 * type.size(), text, role, type));
  }

  private long dotsUnder(Envelope box) {
    Envelope near = box.copy();
    near.expandBy(4);
    return dots.stream().filter(dot -> near.contains(dot[0], dot[1])).count();
  }
}
