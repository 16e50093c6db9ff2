package org.metriscope.app.window;

import java.util.List;
import org.metriscope.app.bundled.Bundled;
import org.metriscope.model.files.ScenarioFile;
import org.metriscope.model.scenario.Document;

/** The scenarios packed with the program. */
final class Examples {
  private static final String FOLDER = "/sample-data/scenarios/";

  private Examples() {}

  /** Their names, in the order of the gallery. The first is the one that the window opens on. */
  static List<String> names() {
    return Bundled.text(FOLDER + "index.txt").lines().toList();
  }

  static Document load(String name) {
    return ScenarioFile.parse(name + ".json", Bundled.text(FOLDER + name + ".json"));
  }
}
