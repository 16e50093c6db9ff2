package org.metriscope.views.panel;

import java.util.Optional;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Images;

/** Small pictures of image objects. */
public final class Thumbnails {
  private Thumbnails() {}

  /** An object's picture, if the data is images. */
  public static Optional<Image> of(Dataset<?> data, int object) {
    return data.domain() instanceof Images && object < data.size()
        ? of(data, data.text(object))
        : Optional.empty();
  }

  /** The picture of a value, such as the query. */
  public static Optional<Image> of(Dataset<?> data, String value) {
    if (!(data.domain() instanceof Images images)) {
      return Optional.empty();
    }
    WritableImage image = new WritableImage(Images.SIDE, Images.SIDE);
    image
        .getPixelWriter()
        .setPixels(
            0,
            0,
            Images.SIDE,
            Images.SIDE,
            PixelFormat.getByteRgbInstance(),
            images.parse(value),
            0,
            3 * Images.SIDE);
    return Optional.of(image);
  }
}
