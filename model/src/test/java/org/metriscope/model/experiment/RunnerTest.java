package org.metriscope.model.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metriscope.model.InputException;
import org.metriscope.model.data.Generated;
import org.metriscope.model.scenario.Run;

class RunnerTest {
  private static final long HEAP = 1L << 30;
  private static final String PLAIN =
      """
      {"format": "metriscope-experiment", "version": 1,
       "data": {"generator": "gaussian", "size": 300, "dimension": 3},
       "structures": [{"structure": "vp"}, {"structure": "mtree"}],
       "queries": {"k": 3, "count": 1}, "sweep": {"of": "arity", "values": [2, 5]},
       "measures": ["distances", "pages", "update", "queue", "recall"], "seeds": 3,
       "published": [{"source": "s", "structure": "vp", "over": "linear scan", "figures": {"2": 0.5}}]}
      """;

  @TempDir Path folder;

  private Runner runner(String text) {
    return new Runner(ExperimentFile.parse("e", text, folder.resolve("e.json")));
  }

  private Results run(String text) {
    return runner(text).run(2, HEAP, soFar -> {});
  }

  @Test
  void theResultsDoNotDependOnTheNumberOfThreads() {
    assertThat(runner(PLAIN).run(5, HEAP, soFar -> {}))
        .isEqualTo(runner(PLAIN).run(1, HEAP, soFar -> {}));
  }

  @Test
  void aResultOpensAsTheScenarioThatGaveIt() {
    String once = PLAIN.replace("\"seeds\": 3", "\"seeds\": 1");
    Cell cell = new Cell("vp", "5");
    Run run = Run.of(runner(once).scenario(cell));
    assertThat(run.built().get(0).hierarchy().root().children()).hasSize(5);
    assertThat(run(once).summary(cell, Measure.DISTANCES))
        .contains(new Results.Summary((double) run.traces().get(0).total(), 0, 1));
  }

  @Test
  void ratiosAreToOurOwnBaselineAndWhatDoesNotApplyIsLeftOut() {
    Results results = run(PLAIN);
    Cell vp = new Cell("vp", "2");
    assertThat(results.ours(results.experiment().published().get(0)))
        .contains(results.summary(vp, Measure.DISTANCES).orElseThrow().mean() / 300);
    assertThat(results.summary(vp, Measure.PAGES)).isEmpty();
    assertThat(results.summary(vp, Measure.RECALL)).contains(new Results.Summary(1, 0, 3));
    assertThat(results.summary(new Cell("mtree", "2"), Measure.UPDATE).orElseThrow().mean())
        .isLessThan(results.summary(vp, Measure.UPDATE).orElseThrow().mean() / 10);
  }

  @Test
  void theScanHasPagesOfTheSameSizeAsTheStructures() {
    Results results =
        run(PLAIN.replace("\"mtree\"}", "\"mtree\", \"settings\": {\"page-size\": 1200}}"));
    assertThat(results.summary(new Cell("linear scan", "2"), Measure.PAGES).orElseThrow().mean())
        .isEqualTo(3);
  }

  @Test
  void aFileOfWordsCanBeTheData() throws IOException {
    Files.writeString(folder.resolve("w.txt"), "cat\ncart\ndog\ndot\ncot\n");
    String words =
        PLAIN.replaceAll("\\{\"generator[^}]*}", "{\"file\": \"w.txt\"}, \"metric\": \"edit\"");
    assertThat(
            run(words)
                .summary(new Cell("linear scan", "2"), Measure.DISTANCES)
                .orElseThrow()
                .mean())
        .isEqualTo(5);
  }

  @Test
  void interruptingCancels() {
    assertThatThrownBy(
            () ->
                runner(PLAIN.replace("300", "20000"))
                    .run(1, HEAP, soFar -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "size": 300, "dimension": 3 | "size": 1900000, "dimension": 8 | needs about
      "mtree"}                    | "mtree"}, {"structure": "vp"}   | name of its own
      "arity"                     | "rings"                         | None of the structures
      "arity"                     | "radius"                        | no radius
      [2, 5]                      | [2, 1]                          | arity must be
      "version": 1                | "version": 2                    | newer
      "2": 0.5                    | "3": 0.5                        | does not measure
      """)
  void aBadExperimentIsRefusedBeforeItStarts(String before, String after, String cause) {
    List<Results> reports = new ArrayList<>();
    assertThatThrownBy(() -> runner(PLAIN.replace(before, after)).run(2, HEAP, reports::add))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
    assertThat(reports).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"WALKS", "GAUSSIAN", "UNEVEN"})
  void aPapersGeneratorRunsOnPastTheDataUnchanged(Generated.Shape shape) {
    assertThat(new Generated(shape, 300, 4, 1).load().values().subList(0, 200).toArray())
        .isEqualTo(new Generated(shape, 200, 4, 1).load().values().toArray());
  }
}
