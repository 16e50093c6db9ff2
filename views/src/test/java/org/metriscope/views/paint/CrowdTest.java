package org.metriscope.views.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.metriscope.model.Seeds;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Mark;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Theme;

class CrowdTest {
  private static final int WIDTH = 40;
  private static final int HEIGHT = 30;

  /** Black, and of a different strength in each pixel, so that a mirrored copy would show. */
  private static BufferedImage lopsided() {
    BufferedImage picture = ImageSurface.blank(5, 5);
    for (int i = 0; i < 9; i++) {
      Raster.pixels(picture)[(1 + i / 3) * 5 + 1 + i % 3] = (20 + 20 * i) << 24;
    }
    return picture;
  }

  private static BufferedImage white() {
    BufferedImage page = ImageSurface.blank(WIDTH, HEIGHT);
    Arrays.fill(Raster.pixels(page), 0xFFFFFFFF);
    return page;
  }

  @Test
  void aCrowdLooksAsItsDotsWouldOneByOneEvenAtTheClip() {
    Rectangle clip = new Rectangle(3, 2, 30, 25);
    BufferedImage together = white();
    BufferedImage oneByOne = white();
    Crowd crowd = new Crowd(lopsided(), together, clip);
    Sprite sprite = new Sprite(lopsided(), oneByOne, clip);
    Random random = Seeds.random(1);
    for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
      if (random.nextInt(3) == 0) {
        crowd.add(pixel % WIDTH, pixel / WIDTH);
        sprite.put(pixel % WIDTH, pixel / WIDTH);
      }
    }
    crowd.draw();
    for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
      assertThat(Raster.pixels(together)[pixel] & 0xFF)
          .isCloseTo(Raster.pixels(oneByOne)[pixel] & 0xFF, within(5));
    }
  }

  /** So many dots on one spot, all in the colour of the answer. */
  private static int[] heap(int count, Role role, double radius) {
    Mark dots =
        new Mark.Dots(Collections.nCopies(count, new double[] {20, 15}), role, radius, Role.ANSWER);
    return Raster.pixels(
        new Raster().render(new Figure(WIDTH, HEIGHT, List.of(dots)), Theme.LIGHT, 1));
  }

  @Test
  void answersLoseTheirRingsOnlyWhenManyAndTiny() {
    int many = Crowd.FEWEST;
    assertThat(heap(many, Role.ANSWER, 1)).isEqualTo(heap(many, Role.MEASURED, 1));
    assertThat(heap(many - 1, Role.ANSWER, 1)).isNotEqualTo(heap(many - 1, Role.MEASURED, 1));
    assertThat(heap(many, Role.ANSWER, 2)).isNotEqualTo(heap(many, Role.MEASURED, 2));
  }

  @Test
  void aLargerPictureDoesNotFit() {
    BufferedImage picture = lopsided();
    assertThat(Crowd.fits(picture)).isTrue();
    Raster.pixels(picture)[2] = 0xFF000000;
    assertThat(Crowd.fits(picture)).isFalse();
  }
}
