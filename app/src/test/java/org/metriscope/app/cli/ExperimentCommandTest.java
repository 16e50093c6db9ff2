package org.metriscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metriscope.app.bundled.Bundled;

class ExperimentCommandTest {
  @TempDir Path folder;

  @Test
  void aQuickRunWritesItsTableAndCharts() throws IOException {
    Console console = Console.run(folder, "experiment mvp-vs-vp --quick --out ~out");
    assertThat(console.status()).as(console.err()).isZero();
    assertThat(console.err()).contains("8 of 8 trials");
    assertThat(Files.readAllLines(folder.resolve("out/results.csv")))
        .contains("linear scan,0.2,distances,2000,0,2,,,,,");
    assertThat(Files.readString(folder.resolve("out/distances.svg"))).contains("mvp(3,80,5)");
    assertThat(List.of(folder.resolve("out/distances.pdf"), folder.resolve("out/distances.png")))
        .allMatch(Files::exists);
  }

  @Test
  void everyBuiltInExperimentIsListedAndAnUnknownOneIsRefused() {
    assertThat(
            Console.run(folder, "list --json").json().get("experiments").findValuesAsText("name"))
        .isEqualTo(Bundled.experiments());
    Console.run(folder, "experiment nothing --out ~out").assertRefused("mvp-vs-vp");
  }
}
