package org.metriscope.views.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.locationtech.jts.geom.Envelope;

/**
 * Places labels beside their points so that none overlaps another. One with no room is left out.
 */
public final class Labels {
  private static final int[][] SIDES = {
    {1, -1}, {1, 1}, {-1, -1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}
  };

  private static final int CROWD = 3;

  private final Envelope page;
  private final ToIntFunction<Envelope> dotsIn;
  private final List<Envelope> taken = new ArrayList<>();

  /** Labels stay on the page, and off the dots where they can. */
  public Labels(double width, double height, ToIntFunction<Envelope> dotsIn) {
    this.page = new Envelope(2, width - 2, 2, height - 2);
    this.dotsIn = dotsIn;
  }

  /** Keeps labels off a square around a point. */
  public void avoid(double x, double y, double reach) {
    taken.add(new Envelope(x - reach, x + reach, y - reach, y + reach));
  }

  /** A small remark at a fixed place, on a patch of paper. Later labels keep off it. */
  public List<Mark> note(String remark, double x, double y, Mark.Align align) {
    Type type = Type.plain(10.5);
    Mark.Text text =
        new Mark.Text(x, y, type.fitted(remark, page.getWidth() - 8), Role.MUTED, type, align);
    Envelope box =
        new Envelope(
            text.left() - 3, text.left() + type.width(text.text()) + 3, y - type.size() - 1, y + 4);
    if (taken.stream().anyMatch(box::intersects)) {
      return List.of();
    }
    taken.add(box);
    return List.of(
        new Mark.Area(
            Outline.box(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight()),
            Role.PAPER,
            0.85),
        text);
  }

  /** A label at {@code gap} from a point. In a crowd of dots it gets a patch of paper. */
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
    Mark written =
        new Mark.Text(box.getMinX() + 1, box.getMaxY() - 1 - 0.2 * type.size(), text, role, type);
    return dotsUnder(box) < CROWD
        ? List.of(written)
        : List.of(
            new Mark.Area(
                Outline.box(box.getMinX(), box.getMinY(), width, height), Role.PAPER, 0.85),
            written);
  }

  private long dotsUnder(Envelope box) {
    Envelope near = box.copy();
    near.expandBy(4);
    return dotsIn.applyAsInt(near);
  }
}
