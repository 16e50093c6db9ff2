package org.metriscope.views.paint;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.metriscope.model.InputException;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Theme;

/** Writes PNG files, and holds what the GIF writer needs too. */
public final class ImageFiles {
  private static final double MOST_PIXELS = 50e6;
  private static final double INCHES_PER_METRE = 39.3701;

  private ImageFiles() {}

  /** Refuses an image that would not fit in memory, before any is drawn. */
  static void requireRoom(Figure figure, double scale) {
    if (figure.width() * figure.height() * scale * scale > MOST_PIXELS) {
      throw new InputException(
          "That image would have more than the limit of 50 million pixels. Lower its size or its resolution.");
    }
  }

  /** The file records its resolution, so that it is placed at the size that was asked for. */
  public static void writePng(
      Figure figure, Theme theme, double scale, double dotsPerInch, OutputStream out)
      throws IOException {
    requireRoom(figure, scale);
    BufferedImage image = new Raster().render(figure, theme, scale);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    String perMetre = String.valueOf(Math.round(dotsPerInch * INCHES_PER_METRE));
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(
          described(
              image,
              writer,
              node(
                  "pHYs",
                  "pixelsPerUnitXAxis",
                  perMetre,
                  "pixelsPerUnitYAxis",
                  perMetre,
                  "unitSpecifier",
                  "meter")));
    } finally {
      writer.dispose();
    }
  }

  /** A piece of metadata, with its attributes as names and values in turn. */
  static IIOMetadataNode node(String name, String... attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    for (int i = 0; i < attributes.length; i += 2) {
      node.setAttribute(attributes[i], attributes[i + 1]);
    }
    return node;
  }

  static IIOImage described(BufferedImage image, ImageWriter writer, IIOMetadataNode... nodes)
      throws IOException {
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode root = node(metadata.getNativeMetadataFormatName());
    Arrays.stream(nodes).forEach(root::appendChild);
    metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
    return new IIOImage(image, null, metadata);
  }
}
