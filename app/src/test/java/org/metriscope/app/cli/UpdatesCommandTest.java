package org.metriscope.app.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdatesCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeData() throws IOException {
    Files.writeString(
        folder.resolve("d.csv"),
        IntStream.range(0, 60)
            .mapToObj(i -> i * 1.5 + "," + i * i % 17 + "," + i * 7 % 13)
            .collect(joining("\n")));
  }

  private Console run(String options) {
    return Console.run(folder, "query ~d.csv --at 0,0,0 --json " + options);
  }

  @Test
  void editsAreAppliedAndEachHasItsCost() throws IOException {
    Files.writeString(folder.resolve("e.txt"), "- 1\n+ 0.5,0,0\n");
    Console console = run("--index mtree --knn 1 --edits ~e.txt");
    assertThat(console.rows()).containsExactly(61);
    assertThat(console.json().findValue("updates")).hasSize(2);
  }

  @Test
  void deletingARowThatIsNotThereIsRefused() throws IOException {
    Files.writeString(folder.resolve("e.txt"), "- 2\n- 2\n");
    run("--index mtree --knn 1 --edits ~e.txt").assertRefused("no row 2");
  }

  @Test
  void theSimulatedTimeFollowsTheCostModel() {
    JsonNode json =
        run("--index scan --knn 1 --cost random=1e9 --cost sequential=2e9 --cost distance=0 --cost comparison=0")
            .json();
    assertThat(json.findValue("pages").get("sequential").asInt()).isEqualTo(14);
    assertThat(json.findValue("simulatedSeconds").asDouble()).isEqualTo(29);
  }

  @Test
  void fastMapSaysThatItIsInexactAndHowMuchItFound() {
    JsonNode json = run("--index fastmap --set dimensions=1 --knn 5").json();
    List<Integer> exact = run("--index scan --knn 5").rows();
    long found =
        json.findValue("results").findValues("row").stream()
            .filter(row -> exact.contains(row.asInt()))
            .count();
    assertThat(json.findValue("exact").asBoolean()).isFalse();
    assertThat(json.findValue("recall").asDouble()).isCloseTo(found / 5.0, within(1e-9));
  }
}
