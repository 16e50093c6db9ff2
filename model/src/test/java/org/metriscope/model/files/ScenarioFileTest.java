package org.metriscope.model.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metriscope.model.InputException;
import org.metriscope.model.Seeds;
import org.metriscope.model.data.Generated;
import org.metriscope.model.scenario.Document;
import org.metriscope.model.scenario.Labelling;
import org.metriscope.model.scenario.Phase;
import org.metriscope.model.scenario.Pictures;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.View;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.structure.Bench;

class ScenarioFileTest {
  @TempDir Path folder;

  private static String fixture() throws IOException {
    try (InputStream in = ScenarioFileTest.class.getResourceAsStream("version-1.json")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** This fixture must never change: it stands for the files that users have saved. */
  @Test
  void aVersionOneFileOpensWhole() throws IOException {
    Document document = ScenarioFile.parse("version-1.json", fixture());
    assertThat(document.title()).isEqualTo("Zürich & co");
    assertThat(document.view())
        .isEqualTo(
            new View(
                4, List.of(2.0, 3.0, 8.0, 6.0), 2, Labelling.ALL, Pictures.BOTH, List.of(5, 1)));
    Scenario scenario = document.scenario();
    assertThat(scenario.lanes())
        .containsExactly(
            Bench.lane("vp arity=3 bounds=cutoff picked=4"),
            Bench.lane("mtree capacity=3 promote=m_rad").withOrder(Order.PAPER));
    assertThat(scenario.query()).isEqualTo(new Query(Query.Kind.NEAREST, 3, 1.5, 0.5, 9, 0.01));
    assertThat(scenario.seed()).isEqualTo(7);
    Run run = Run.of(scenario);
    assertThat(run.traces())
        .allSatisfy(
            trace ->
                assertThat(
                        trace.result().neighbours().stream()
                            .map(found -> run.label(found.object()) + " " + found.distance()))
                    .containsExactly("p7 1.0", "=1+1 2.0", "p4 5.0"));
  }

  @Test
  void whatIsWrittenReadsBackTheSame() throws IOException {
    Document generated =
        Document.of(
            Scenario.of(new Generated(Generated.Shape.RING, 30, 3, -5), "lp:3")
                .withPhase(Phase.BUILD)
                .withQuery(Query.inRange(1.0 / 3)),
            View.START);
    assertThat(ScenarioFile.parse("a", ScenarioFile.text(generated))).isEqualTo(generated);
    String once = ScenarioFile.text(ScenarioFile.parse("a", fixture()));
    assertThat(ScenarioFile.text(ScenarioFile.parse("a", once)))
        .isEqualTo(once)
        .contains("[2, \"=1+1\", \"1,1\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      "version": 1        | "version": 99         | has format version 99, but this Metriscope reads up to version
      metriscope-scenario | something-else        | its "format" is not
      "k": 3              | "k": "three"          | at query.k: this must be a whole number
      "epsilon"           | "epsilonn"            | at query.epsilonn: there is no such field
      "arity": "3"        | "arity": "1"          | at stages[0]: arity must be a whole number from 2 to 64
      "3,4"               | "3"                   | at data.objects[2]: '3' has 1 coordinate
      {"delete": 6}       | {"delete": 3}         | at edits: There is no row 3
      "metric": "l1",     | "metric": "l1"        | line 8, column 3: the file is damaged
      """)
  void aDamagedOrNewerFileGetsAMessageThatNamesThePlace(String good, String bad, String message)
      throws IOException {
    String damaged = fixture().replace(good, bad);
    assertThatThrownBy(() -> ScenarioFile.parse("s.json", damaged))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("s.json")
        .hasMessageContaining(message);
  }

  @Test
  void anyDamageGivesAScenarioOrAClearMessage() throws IOException {
    String whole = fixture();
    Random random = Seeds.random(1);
    List<String> junk =
        List.of("", "null", "-1", "1e999", "[]", "{}", "\"\"", "99999999999", "0", "true");
    List<MatchResult> values =
        Pattern.compile("\"[^\"]*\"|[0-9.]+|\\[[^\\[\\]]*\\]").matcher(whole).results().toList();
    int refused = 0;
    for (int trial = 0; trial < 1500; trial++) {
      MatchResult value = values.get(random.nextInt(values.size()));
      try {
        Run.of(
            ScenarioFile.parse(
                    "s.json",
                    whole.substring(0, value.start())
                        + junk.get(random.nextInt(junk.size()))
                        + (trial % 10 == 0 ? "" : whole.substring(value.end())))
                .scenario());
      } catch (InputException clear) {
        refused++;
      }
    }
    assertThat(refused).isBetween(750, 1499);
  }

  @Test
  void aFailedWriteLeavesTheOldFileWholeAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.json"), "old");
    assertThatThrownBy(
            () ->
                SafeFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessage("Cannot write " + file + ": No space left on device.");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("kept.json");
  }
}
