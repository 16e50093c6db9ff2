package org.metriscope.views.paint;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.metriscope.model.build.Ids;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Theme;

/**
 * Writes an animated GIF. All frames share one palette, so colours do not flicker, and each stores
 * only what changed.
 */
public final class Gif {
  /** A picture, composed when it is needed, and how long it shows. */
  public record Frame(Supplier<Figure> figure, double seconds) {}

  private static final int COLOURS = 255;

  /** The palette's last entry lets the frame before show through. */
  private static final int UNCHANGED = 255;

  private static final int FRAMES_SAMPLED = 8;

  private final List<Integer> palette = new ArrayList<>();
  private final Map<Integer, Integer> nearest = new HashMap<>();
  private byte[] before = {};

  private Gif() {}

  public static void write(List<Frame> frames, Theme theme, double scale, OutputStream out)
      throws IOException {
    ImageFiles.requireRoom(frames.get(0).figure().get(), scale);
    Raster raster = new Raster();
    Gif gif = new Gif();
    gif.choosePalette(
        IntStream.rangeClosed(0, FRAMES_SAMPLED)
            .map(i -> i * (frames.size() - 1) / FRAMES_SAMPLED)
            .distinct()
            .mapToObj(i -> raster.render(frames.get(i).figure().get(), theme, scale)),
        theme);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      for (Frame frame : frames) {
        gif.append(raster.render(frame.figure().get(), theme, scale), frame.seconds(), writer);
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  /** The theme's own colours, and then the commonest that are not close to one chosen already. */
  private void choosePalette(Stream<BufferedImage> samples, Theme theme) {
    Map<Integer, Integer> counts = new HashMap<>();
    samples.forEach(
        image ->
            Arrays.stream(Raster.pixels(image))
                .forEach(pixel -> counts.merge(pixel & 0xFFFFFF, 1, Integer::sum)));
    Arrays.stream(Role.values())
        .map(role -> theme.ink(role).rgb())
        .distinct()
        .forEach(palette::add);
    counts.entrySet().stream()
        .sorted(
            Map.Entry.<Integer, Integer>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .takeWhile(colour -> palette.size() < COLOURS)
        .forEachOrdered(
            colour -> {
              int leastGap = colour.getValue() > 5000 ? 1 : 150;
              if (palette.size() < COLOURS
                  && palette.stream()
                      .allMatch(chosen -> gap(chosen, colour.getKey()) >= leastGap)) {
                palette.add(colour.getKey());
              }
            });
  }

  private static int gap(int a, int b) {
    return IntStream.of(0, 8, 16)
        .map(shift -> ((a >> shift) & 0xFF) - ((b >> shift) & 0xFF))
        .map(difference -> difference * difference)
        .sum();
  }

  private byte[] indexed(int[] pixels) {
    byte[] indices = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      indices[i] =
          i > 0 && pixels[i] == pixels[i - 1]
              ? indices[i - 1]
              : nearest
                  .computeIfAbsent(
                      pixels[i],
                      pixel ->
                          Ids.best(
                              IntStream.range(0, palette.size()).toArray(),
                              entry -> -gap(palette.get(entry), pixel)))
                  .byteValue();
    }
    return indices;
  }

  private void append(BufferedImage image, double seconds, ImageWriter writer) throws IOException {
    byte[] now = indexed(Raster.pixels(image));
    byte[] changes = now.clone();
    Rectangle changed = new Rectangle(0, 0, -1, -1);
    for (int i = 0; i < now.length; i++) {
      if (before.length > 0 && now[i] == before[i]) {
        changes[i] = (byte) UNCHANGED;
      } else {
        changed.add(i % image.getWidth(), i / image.getWidth());
      }
    }
    Rectangle box =
        changed.width < 0
            ? new Rectangle(1, 1)
            : new Rectangle(changed.x, changed.y, changed.width + 1, changed.height + 1);
    int[] table =
        IntStream.rangeClosed(0, UNCHANGED)
            .map(entry -> palette.get(Math.min(entry, palette.size() - 1)))
            .toArray();
    BufferedImage part =
        new BufferedImage(
            box.width,
            box.height,
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, table.length, table, 0, false, UNCHANGED, DataBuffer.TYPE_BYTE));
    for (int row = 0; row < box.height; row++) {
      int first = (box.y + row) * image.getWidth() + box.x;
      part.getRaster()
          .setDataElements(
              0, row, box.width, 1, Arrays.copyOfRange(changes, first, first + box.width));
    }
    List<IIOMetadataNode> metadata =
        new ArrayList<>(
            List.of(
                ImageFiles.node(
                    "ImageDescriptor",
                    "imageLeftPosition",
                    "" + box.x,
                    "imageTopPosition",
                    "" + box.y,
                    "imageWidth",
                    "" + box.width,
                    "imageHeight",
                    "" + box.height,
                    "interlaceFlag",
                    "FALSE"),
                ImageFiles.node(
                    "GraphicControlExtension",
                    "disposalMethod",
                    "doNotDispose",
                    "userInputFlag",
                    "FALSE",
                    "transparentColorFlag",
                    "TRUE",
                    "transparentColorIndex",
                    "" + UNCHANGED,
                    "delayTime",
                    "" + Math.max(2, Math.round(seconds * 100)))));
    if (before.length == 0) {
      metadata.add(loopForever());
    }
    writer.writeToSequence(
        ImageFiles.described(part, writer, metadata.toArray(IIOMetadataNode[]::new)), null);
    before = now;
  }

  private static IIOMetadataNode loopForever() {
    IIOMetadataNode loop =
        ImageFiles.node(
            "ApplicationExtension", "applicationID", "NETSCAPE", "authenticationCode", "2.0");
    loop.setUserObject(new byte[] {1, 0, 0});
    IIOMetadataNode extensions = ImageFiles.node("ApplicationExtensions");
    extensions.appendChild(loop);
    return extensions;
  }
}
