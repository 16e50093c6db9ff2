package org.metriscope.views.images;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Images;
import org.metriscope.model.files.Imported;
import org.metriscope.model.files.TextFile;
import org.metriscope.model.scenario.Target;

/**
 * Reads a folder of PNG, JPEG, GIF, BMP or TIFF images. The folder that each lies in is its class.
 */
public final class ImageFolder {
  private static final Pattern IMAGE_NAME =
      Pattern.compile("(?i)[^.].*\\.(png|jpe?g|gif|bmp|tiff?)");
  private static final long MOST_PIXELS = 250_000_000;

  /**
   * A large image is thinned to about this many pixels a side as it is decoded, to bound the
   * memory.
   */
  private static final int DECODED_SIDE = 512;

  private ImageFolder() {}

  public static Imported read(Path folder) {
    List<Path> files = list(folder);
    List<Dataset.Entry<byte[]>> entries = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      Path relative = folder.relativize(files.get(i));
      try {
        entries.add(
            new Dataset.Entry<>(
                i + 1,
                relative.toString().replace(File.separatorChar, '/'),
                reduced(files.get(i)),
                relative.getNameCount() > 1 ? relative.getName(0).toString() : ""));
      } catch (InputException unreadable) {
        notes.add("Left out row " + (i + 1) + ". " + unreadable.getMessage());
      }
    }
    if (entries.isEmpty()) {
      throw new InputException(
          "The folder " + folder + " holds no PNG, JPEG, GIF, BMP or TIFF image that can be read.");
    }
    return new Imported(
        new Dataset<>(
            TextFile.nameOf(folder.toAbsolutePath().normalize()),
            new Images(),
            entries,
            files.size()),
        Decimals.count(entries.size(), "image")
            + " in order of name, each reduced to "
            + Images.SIDE
            + " × "
            + Images.SIDE
            + " pixels",
        notes);
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> found =
        Files.find(
            folder,
            2,
            (file, about) ->
                about.isRegularFile() && IMAGE_NAME.matcher(TextFile.nameOf(file)).matches(),
            FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          found
              .limit(Images.MOST_IMAGES + 1L)
              .sorted(Comparator.comparing(Path::toString))
              .toList();
      if (files.size() > Images.MOST_IMAGES) {
        throw new InputException(
            "The folder "
                + folder
                + " has more than the limit of "
                + Decimals.count(Images.MOST_IMAGES, "image")
                + ".");
      }
      return files;
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("Cannot read the folder " + folder + ": " + e.getMessage() + ".", e);
    }
  }

  /**
   * The query that a text names. For images that is one of them by its label, or an image file; for
   * other data, the text itself.
   */
  public static Target target(String text, Dataset<?> data) {
    if (!(data.domain() instanceof Images)) {
      return new Target.Value(text);
    }
    OptionalInt named =
        IntStream.range(0, data.size())
            .filter(object -> data.label(object).equals(text))
            .findFirst();
    if (named.isPresent()) {
      return new Target.Row(data.row(named.getAsInt()));
    }
    return new Target.Value(
        new File(text).isFile() ? new Images().format(reduced(Path.of(text))) : text);
  }

  /** The value that a text names, or an error if it names none of this data's kind. */
  public static String checkedValue(String text, Dataset<?> data) {
    String value = target(text, data).valueIn(data);
    data.domain().parse(value);
    return value;
  }

  private static byte[] reduced(Path file) {
    BufferedImage image = decoded(file);
    byte[] reduced = new byte[3 * Images.PIXELS];
    for (int pixel = 0; pixel < Images.PIXELS; pixel++) {
      int left = pixel % Images.SIDE * image.getWidth() / Images.SIDE;
      int top = pixel / Images.SIDE * image.getHeight() / Images.SIDE;
      int width = Math.max(1, (pixel % Images.SIDE + 1) * image.getWidth() / Images.SIDE - left);
      int[] block =
          image.getRGB(
              left,
              top,
              width,
              Math.max(1, (pixel / Images.SIDE + 1) * image.getHeight() / Images.SIDE - top),
              null,
              0,
              width);
      for (int channel = 0; channel < 3; channel++) {
        int shift = 16 - 8 * channel;
        reduced[3 * pixel + channel] =
            (byte)
                Math.round(
                    Arrays.stream(block).map(rgb -> (rgb >> shift) & 0xFF).average().orElseThrow());
      }
    }
    return reduced;
  }

  /** Drawn on white, so that transparency and grey images come out as they look. */
  private static BufferedImage decoded(Path file) {
    try (ImageInputStream in = new javax.imageio.stream.FileImageInputStream(file.toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      try {
        reader.setInput(in, true, true);
        if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
          throw new IOException("too large");
        }
        ImageReadParam thinned = reader.getDefaultReadParam();
        thinned.setSourceSubsampling(
            Math.max(1, reader.getWidth(0) / DECODED_SIDE),
            Math.max(1, reader.getHeight(0) / DECODED_SIDE),
            0,
            0);
        BufferedImage source = reader.read(0, thinned);
        BufferedImage flat =
            new BufferedImage(source.getWidth(), source.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = flat.createGraphics();
        graphics.drawImage(source, 0, 0, Color.WHITE, null);
        graphics.dispose();
        return flat;
      } finally {
        reader.dispose();
      }
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          TextFile.nameOf(file) + " is damaged, is no image, or has more than 250 million pixels.",
          e);
    }
  }
}
