package org.metriscope.views.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.metriscope.model.Seeds;
import org.metriscope.model.hierarchy.Closer;
import org.metriscope.model.space.Minkowski;

class BisectorTest {
  private static final Envelope PAGE = new Envelope(0, 1000, 0, 1000);

  private static Coordinate somewhere(Random random) {
    return new Coordinate(1000 * random.nextDouble(), 1000 * random.nextDouble());
  }

  /** Points of the true border are found by halving, between two places on opposite sides. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1.1, 1.3, 1.7, 2, 3, 8, Double.POSITIVE_INFINITY})
  void theDrawnBorderLiesJustOutsideTheTrueOne(double p) {
    Minkowski metric = new Minkowski(p);
    Closer closer = new Closer(0, 1, true);
    Random random = Seeds.random(7);
    for (int pair = 0; pair < 80; pair++) {
      Coordinate pivot = somewhere(random);
      Coordinate rival = Balls.between(pivot, somewhere(random), random.nextDouble());
      Geometry side = new Bisector(metric, closer, pivot, rival).side(PAGE);
      Predicate<Coordinate> admits =
          at ->
              closer.admits(
                  Balls.length(metric, at.x - pivot.x, at.y - pivot.y),
                  Balls.length(metric, at.x - rival.x, at.y - rival.y));
      for (int sample = 0; sample < 100; sample++) {
        Coordinate inside = somewhere(random);
        Coordinate outside = somewhere(random);
        if (admits.test(inside) && !admits.test(outside)) {
          while (inside.distance(outside) > 1e-6) {
            Coordinate middle = Balls.between(inside, outside, 0.5);
            inside = admits.test(middle) ? middle : inside;
            outside = admits.test(middle) ? outside : middle;
          }
          Geometry onBorder = Balls.FACTORY.createPoint(inside);
          assertThat(side.distance(onBorder)).as("%s against %s", pivot, rival).isZero();
          assertThat(side.getBoundary().distance(onBorder)).isLessThan(0.2);
        }
      }
    }
  }
}
