package org.metriscope.app.bundled;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.metriscope.model.course.Lesson;
import org.metriscope.model.course.LessonFile;
import org.metriscope.model.experiment.Experiment;
import org.metriscope.model.experiment.ExperimentFile;

/** Reads the files that are packed with the program. */
public final class Bundled {
  private static final String EXPERIMENTS = "/sample-data/experiments/";

  private static final String LESSONS = "/sample-data/lessons/";

  private Bundled() {}

  public static String text(String path) {
    try (InputStream in = requireNonNull(Bundled.class.getResourceAsStream(path), path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Lesson> lessons() {
    return text(LESSONS + "index.txt")
        .lines()
        .map(
            name ->
                LessonFile.parse(
                    name,
                    text(LESSONS + name + ".md"),
                    file -> text(URI.create(LESSONS).resolve(file).getPath())))
        .toList();
  }

  public static List<String> experiments() {
    return text(EXPERIMENTS + "index.txt").lines().toList();
  }

  public static String experimentText(String name) {
    return text(EXPERIMENTS + name + ".json");
  }

  public static Experiment experiment(String name) {
    return ExperimentFile.parse(name, experimentText(name), Path.of(name));
  }
}
