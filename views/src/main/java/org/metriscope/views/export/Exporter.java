package org.metriscope.views.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.InputException;
import org.metriscope.model.files.SafeFile;
import org.metriscope.model.files.TextFile;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.paint.Gif;
import org.metriscope.views.paint.ImageFiles;
import org.metriscope.views.paint.PdfSurface;
import org.metriscope.views.paint.SvgSurface;
import org.metriscope.views.paint.TikzSurface;

/** Writes a plan to files. */
public final class Exporter {
  private static final double SECONDS_PER_STEP = 1.1;
  private static final double SECONDS_AT_END = 3;
  private static final double SECONDS_PER_TWEEN = 0.07;
  private static final int TWEENS = 3;
  private static final int MOST_STEPS_TWEENED = 100;

  private Exporter() {}

  /**
   * Returns the files written. Numbered ones get their step before the extension, as in fig-07.svg.
   */
  public static List<Path> write(Plan plan, Path file) {
    Format format = Format.of(file);
    if (!format.canHold(plan.subject())) {
      throw new InputException(
          plan.subject() == Subject.TRACE
              ? "A trace is written as .csv, .md or .tex."
              : "A ." + format.id() + " file can hold only the trace.");
    }
    if (plan.subject() == Subject.TRACE) {
      SafeFile.write(file, new TraceTable(plan).text(format, plan.standalone()));
      return List.of(file);
    }
    Composer composer = new Composer(plan);
    Page page = plan.page();
    if (format == Format.GIF) {
      SafeFile.write(
          file, out -> Gif.write(frames(composer), page.theme(), page.pixelsPerUnit(), out));
    } else if (composer.count() == 1
        || (format == Format.PDF && plan.arrangement() == Arrangement.PAGES)) {
      write(
          IntStream.range(0, composer.count()).mapToObj(number -> figure(composer, number, 1)),
          page,
          plan.standalone(),
          file);
    } else {
      List<Path> files =
          plan.ticks().stream()
              .map(tick -> numbered(file, tick, plan.ticks().get(plan.ticks().size() - 1)))
              .toList();
      for (int number = 0; number < files.size(); number++) {
        write(Stream.of(figure(composer, number, 1)), page, plan.standalone(), files.get(number));
      }
      return files;
    }
    return List.of(file);
  }

  private static Figure figure(Composer composer, int number, double progress) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    return composer.figure(number, progress);
  }

  /** Writes figures to one file. Only a PDF takes more than one. */
  public static void write(Stream<Figure> figures, Page page, boolean standalone, Path file) {
    Iterator<Figure> each = figures.iterator();
    switch (Format.of(file)) {
      case PDF ->
          SafeFile.write(file, out -> PdfSurface.write(each, page.theme(), page.unit(), out));
      case PNG ->
          SafeFile.write(
              file,
              out ->
                  ImageFiles.writePng(
                      each.next(), page.theme(), page.pixelsPerUnit(), page.dotsPerInch(), out));
      default -> SafeFile.write(file, source(each.next(), Format.of(file), page, standalone));
    }
  }

  /** A figure as TikZ, or else as SVG. */
  public static String source(Figure figure, Format format, Page page, boolean standalone) {
    return format == Format.TEX
        ? TikzSurface.write(figure, page.theme(), page.unit(), standalone)
        : SvgSurface.write(figure, page.theme(), page.unit());
  }

  private static List<Gif.Frame> frames(Composer composer) {
    List<Gif.Frame> frames = new ArrayList<>();
    IntStream.range(0, composer.count())
        .forEach(
            number -> {
              if (number > 0 && composer.count() <= MOST_STEPS_TWEENED) {
                IntStream.rangeClosed(1, TWEENS)
                    .forEach(
                        tween ->
                            frames.add(
                                new Gif.Frame(
                                    () -> figure(composer, number, tween / (TWEENS + 1.0)),
                                    SECONDS_PER_TWEEN)));
              }
              frames.add(
                  new Gif.Frame(
                      () -> figure(composer, number, 1),
                      number == composer.count() - 1 ? SECONDS_AT_END : SECONDS_PER_STEP));
            });
    return frames;
  }

  private static Path numbered(Path file, int tick, int highest) {
    String name = TextFile.nameOf(file);
    int dot = name.lastIndexOf('.');
    return file.resolveSibling(
        name.substring(0, dot)
            + "-"
            + "0".repeat(("" + highest).length() - ("" + tick).length())
            + tick
            + name.substring(dot));
  }
}
