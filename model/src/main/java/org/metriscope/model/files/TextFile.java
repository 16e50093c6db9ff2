package org.metriscope.model.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.metriscope.model.InputException;

/** Reads a text file in any of the encodings that editors and spreadsheets save. */
public final class TextFile {
  public static final long MOST_BYTES = 256L << 20;

  /** The bytes, the text, the cells and the numbers are all in memory at once for a while. */
  private static final int HEAP_PER_BYTE = 8;

  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private TextFile() {}

  public static String read(Path file) {
    return decode(bytes(file), nameOf(file));
  }

  /** Parses each line that is not blank. An error names its line. */
  public static <T> List<T> readLines(Path file, Function<String, T> parser) {
    List<String> lines = read(file).lines().toList();
    List<T> parsed = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      try {
        if (!lines.get(i).isBlank()) {
          parsed.add(parser.apply(lines.get(i).strip()));
        }
      } catch (InputException e) {
        throw new InputException(nameOf(file) + ", line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    return parsed;
  }

  /** The files in a folder whose names end so, in order of name. */
  public static List<Path> filesIn(Path folder, String ending) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> nameOf(file).toLowerCase(Locale.ROOT).endsWith(ending))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException("Cannot read the folder " + folder + ".", e);
    }
  }

  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName() == null ? file : file.getFileName());
  }

  /** A file's content, or an error that names the cause. Too large a file is refused unread. */
  public static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder, not a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      requireRoom(Files.size(file), nameOf(file));
      // A pipe reports no size, so the limit also holds while reading.
      byte[] bytes = in.readNBytes((int) mostBytes() + 1);
      requireRoom(bytes.length, nameOf(file));
      return bytes;
    } catch (NoSuchFileException e) {
      throw new InputException("There is no file " + file + ".", e);
    } catch (AccessDeniedException e) {
      throw new InputException("You have no permission to read " + file + ".", e);
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + e.getMessage() + ".", e);
    }
  }

  private static long mostBytes() {
    return Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
  }

  static void requireRoom(long bytes, String name) {
    if (bytes > mostBytes()) {
      throw new InputException(
          name
              + " is larger than the limit of "
              + (mostBytes() >> 20)
              + " MB"
              + (mostBytes() < MOST_BYTES
                  ? " that this much memory allows. Give Java more with -Xmx."
                  : "."));
    }
  }

  /** Text with "\n" line ends and no byte-order mark. */
  static String decode(byte[] bytes, String name) {
    String text;
    try {
      text = charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUnicode) {
      requireNoStrayBytes(bytes, name);
      text = new String(bytes, WINDOWS);
    }
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          name + " is neither text nor an .xlsx workbook. Save it as one of those.");
    }
    return withPlainLineEnds(text.startsWith("\uFEFF") ? text.substring(1) : text);
  }

  /**
   * A file that is UTF-8 but for a few bytes is damaged: read as Windows-1252, all its accents
   * would be wrong.
   */
  private static void requireNoStrayBytes(byte[] bytes, String name) {
    String lenient = new String(bytes, UTF_8);
    if (lenient.chars().filter(c -> c > 0x7F).count()
        >= 2 * lenient.chars().filter(c -> c == 0xFFFD).count() + 1) {
      throw new InputException(
          name
              + ", line "
              + (lenient.substring(0, Math.max(0, lenient.indexOf(0xFFFD))) + " ").lines().count()
              + ": the file is UTF-8, but a character here is damaged.");
    }
  }

  /** Whether {@link #decode} must fall back on Windows-1252, which is only a guess. */
  static boolean isLegacy(byte[] bytes) {
    return charsetOf(bytes).equals(UTF_8)
        && !Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
  }

  static String withPlainLineEnds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** UTF-16 shows by its mark, or by the zero byte in every other place of mostly Latin text. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return UTF_8;
  }
}
