package org.metriscope.views.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metriscope.model.Seeds;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Outline;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Theme;

class RasterTest {
  private static final int WIDTH = 203;
  private static final int HEIGHT = 151;
  private static final List<Role> ROLES =
      List.of(Role.PRUNED, Role.WAITING, Role.PAPER, Role.BOUNDARY, Role.TINT_2);

  /** Shapes of all sizes, some of which leave the page. */
  private static List<Outline> outlines(Random random) {
    return IntStream.range(0, 12)
        .mapToObj(
            unused ->
                Outline.polygon(random.doubles(8, -40, 30 + random.nextInt(WIDTH + 40)).toArray()))
        .toList();
  }

  /** Some of the outlines, each in a role and width of its own, and one in an inset too. */
  private static Figure frame(List<Outline> outlines, Random random) {
    List<Mark> marks = new ArrayList<>();
    for (Outline outline : outlines) {
      Role role = ROLES.get(random.nextInt(ROLES.size()));
      switch (random.nextInt(3)) {
        case 0 -> marks.add(new Mark.Area(outline, role, random.nextBoolean() ? 1 : 0.4));
        case 1 -> marks.add(new Mark.Line(outline, role, 0.5 + 3 * random.nextInt(2)));
        default -> {}
      }
    }
    marks.add(new Mark.Inset(90, 40, 60, 50, 0.5, List.copyOf(marks)));
    return new Figure(WIDTH, HEIGHT, marks);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.25, 2})
  void aFrameLooksTheSameWhateverWasDrawnBeforeIt(double scale) {
    Random random = Seeds.random(1);
    List<Outline> outlines = outlines(random);
    Raster reused = new Raster();
    for (int turn = 0; turn < 30; turn++) {
      Figure figure = frame(outlines, random);
      Theme theme = turn % 4 == 3 ? Theme.DARK : Theme.LIGHT;
      // This leaves the image as large as it was.
      double now = turn < 20 ? scale : scale + 0.001;
      int[] alone = Raster.pixels(new Raster().render(figure, theme, now));
      int[] inTurn = Raster.pixels(reused.render(figure, theme, now));
      assertThat(
              IntStream.range(0, alone.length)
                  .map(at -> gap(alone[at], inTurn[at]))
                  .max()
                  .orElseThrow())
          .as("frame %d", turn)
          .isLessThanOrEqualTo(2);
    }
  }

  /** The largest difference in any channel. */
  private static int gap(int a, int b) {
    return IntStream.of(0, 8, 16, 24)
        .map(shift -> Math.abs(((a >>> shift) & 0xFF) - ((b >>> shift) & 0xFF)))
        .max()
        .orElseThrow();
  }
}
