package org.metriscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CourseworkCommandTest {
  @TempDir Path folder;

  @Test
  void aClassIsGradedPastADamagedFileAndAClaimedScoreIsIgnored() throws IOException {
    Files.writeString(folder.resolve("class.txt"), "student one\n=../student two\n");
    assertThat(Console.run(folder, "exercise --seed 4 --class ~class.txt --out ~out").status())
        .isZero();
    assertThat(Stream.of("sheet.pdf", "key.pdf").map(folder.resolve("out/student-two")::resolve))
        .allMatch(Files::exists);
    String blank = Files.readString(folder.resolve("out/student-one/exercise.json"));
    assertThat(blank)
        .isNotEqualTo(
            Files.readString(folder.resolve("out/student-two/exercise.json"))
                .replace("=../student two", "student one"));
    Files.writeString(
        folder.resolve("boast.json"), blank.replace("\"seed\"", "\"score\": 99, \"seed\""));
    Files.writeString(folder.resolve("cut.json"), blank.substring(0, 50));
    String files = "grade ~boast.json ~cut.json ~out/student-two/key.json";
    JsonNode grades = Console.run(folder, files + " --json").json();
    assertThat(grades.get(0).get("score").asInt()).isZero();
    assertThat(grades.get(1).get("error").asText()).contains("damaged");
    assertThat(grades.get(2).get("score")).isEqualTo(grades.get(2).get("outOf"));
    assertThat(Console.run(folder, files).out()).hasLineCount(4).contains("'=../student two");
  }

  @Test
  void aStructureThatNeverPrunesHasNoExercise() {
    Console.run(folder, "exercise --seed 1 --index scan --out ~out").assertRefused("No exercise");
  }
}
