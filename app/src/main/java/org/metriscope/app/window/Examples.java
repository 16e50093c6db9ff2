package org.metriscope.app.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.metriscope.model.files.ScenarioFile;
import org.metriscope.model.scenario.Document;

/** The scenarios packed with the program. */
final class Examples {
  private static final String FOLDER = "/sample-data/scenarios/";

  private Examples() {}

  /** Their names, in the order of the gallery. The first is the one that the window opens on. */
  static List<String> names() {
    return resource(FOLDER + "index.txt").lines().toList();
  }

  static Document load(String name) {
    return ScenarioFile.parse(name + ".json", resource(FOLDER + name + ".json"));
  }

  static String resource(String path) {
    try (InputStream in = requireNonNull(Examples.class.getResourceAsStream(path), path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
