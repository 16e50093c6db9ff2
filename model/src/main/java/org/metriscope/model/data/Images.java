package org.metriscope.model.data;

import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.metriscope.model.InputException;
import org.metriscope.model.experiment.Measure;
import org.metriscope.model.space.Minkowski;

/** Images, each reduced to a square of 32 by 32 pixels: red, green and blue bytes, row by row. */
public record Images() implements Domain<byte[]> {
  public static final int SIDE = 32;
  public static final int PIXELS = SIDE * SIDE;
  public static final int MOST_IMAGES = 20_000;

  static final List<MetricOption> METRICS =
      List.of(
          new MetricOption(
              "l2", "Pixels, L2", "Euclidean distance between grey pixels, each from 0 to 1."),
          new MetricOption("l1", "Pixels, L1", "The sum of the differences between grey pixels."),
          new MetricOption("histogram-l1", "Colours, L1", "L1 between the shares of 64 colours."),
          new MetricOption("histogram-l2", "Colours, L2", "L2 between the shares of 64 colours."));

  private static final String PREFIX = "rgb:";

  @Override
  public DataKind kind() {
    return DataKind.IMAGES;
  }

  @Override
  public byte[] parse(String text) {
    if (text.length() != PREFIX.length() + 4 * PIXELS
        || !text.matches(PREFIX + "[A-Za-z0-9+/]*+")) {
      throw new InputException(
          "'"
              + text.substring(0, Math.min(40, text.length()))
              + "' is no image. Name one of the data's images, or an image file.");
    }
    return Base64.getDecoder().decode(text.substring(PREFIX.length()));
  }

  @Override
  public String format(byte[] image) {
    return PREFIX + Base64.getEncoder().encodeToString(image);
  }

  @Override
  public Measure<byte[], double[]> measure(String metric) {
    if (kind().option(metric).isEmpty()) {
      throw kind().unknown(metric);
    }
    return new Measure<>(
        metric.startsWith("histogram") ? Images::histogram : Images::greys,
        metric.endsWith("l1") ? Minkowski.L1 : Minkowski.L2);
  }

  /** 0 for red, 1 for green and 2 for blue. */
  public static int channel(byte[] image, int pixel, int channel) {
    return image[3 * pixel + channel] & 0xFF;
  }

  /** Brightness, with the weights of ITU-R BT.601. */
  private static double[] greys(byte[] image) {
    return IntStream.range(0, PIXELS)
        .mapToDouble(
            pixel ->
                (299 * channel(image, pixel, 0)
                        + 587 * channel(image, pixel, 1)
                        + 114 * channel(image, pixel, 2))
                    / 255_000.0)
        .toArray();
  }

  /** Four levels of each of red, green and blue. */
  private static double[] histogram(byte[] image) {
    double[] shares = new double[64];
    for (int pixel = 0; pixel < PIXELS; pixel++) {
      shares[
              16 * (channel(image, pixel, 0) >> 6)
                  + 4 * (channel(image, pixel, 1) >> 6)
                  + (channel(image, pixel, 2) >> 6)] +=
          1.0 / PIXELS;
    }
    return shares;
  }
}
