package org.metriscope.bench.window;

import java.nio.file.Path;
import java.util.List;
import org.metriscope.app.bundled.Bundled;
import org.metriscope.model.data.Generated;
import org.metriscope.model.files.ScenarioFile;
import org.metriscope.model.scenario.Document;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.scenario.View;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;

/** The scenarios that the window is measured on: a vp-tree, searched in both orders. */
final class Scenes {
  private Scenes() {}

  static Path write(Path folder, int points, Query query) {
    Scenario scenario =
        ScenarioFile.parse(
                "first",
                Bundled.text(
                    "/sample-data/scenarios/"
                        + Bundled.text("/sample-data/scenarios/index.txt")
                            .lines()
                            .findFirst()
                            .orElseThrow()
                        + ".json"))
            .scenario()
            .withData(new Generated(Generated.Shape.UNIFORM, points, 2, 1))
            .withLanes(List.of(Lane.of("vp", Order.BEST_FIRST), Lane.of("vp", Order.DEPTH_FIRST)))
            .withQuery(query)
            .withTarget(new Target.Value("0.5,0.5"));
    Path file = folder.resolve("scenario.json");
    ScenarioFile.write(Document.of(scenario, View.START), file);
    return file;
  }
}
