package org.metriscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void saveAScenario() throws IOException {
    Files.writeString(folder.resolve("t.csv"), "name,x,y\na,0,0\nb,3,4\nc,-3,-4\nd,6,0\ne,1,1\n");
    assertThat(run("query ~t.csv --at 1,2 --knn 2 --order both --save ~s.json --json").rows())
        .containsExactly(5, 1);
    Files.delete(folder.resolve("t.csv"));
  }

  private Console run(String line) {
    return Console.run(folder, line);
  }

  private String svg(String options) throws IOException {
    assertThat(run("figure ~s.json --out ~f.svg " + options).out().strip()).endsWith("f.svg");
    return Files.readString(folder.resolve("f.svg"));
  }

  @Test
  void aSavedScenarioHoldsItsDataAndOptionsOverrideIt() {
    assertThat(run("query ~s.json --json").rows()).containsExactly(5, 1);
    assertThat(run("query ~s.json --index gnat --farthest 1 --json").rows()).containsExactly(3);
  }

  @Test
  void optionsChooseWhatTheFigureHolds() throws IOException {
    assertThat(svg("--step last"))
        .contains("best-first", "depth-first", "Done: 2 objects", "of 5 distances")
        .doesNotContain("region pruned");
    assertThat(svg("--stage 2 --legend --no-caption --no-counter"))
        .contains("region pruned")
        .doesNotContain("Find the", "distances");
    assertThat(svg("--versus mtree --versus-set capacity=2 --phase build"))
        .contains("M-tree", "to build");
    assertThat(svg("--view chart --width 3in")).contains("distance evaluations", "width=\"216pt\"");
    assertThat(svg("--view pivot-space")).contains(",o) →");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --out ~f.bmp                       | must be one of svg, pdf
      --out ~nowhere/f.svg               | its folder does not exist
      --out ~f.svg --step 999            | from 0 to
      --out ~f.svg --width 12            | a length such as 12cm
      --out ~f.svg --width 2cm           | too narrow
      --out ~f.png --width 99cm --dpi 999 | 50 million pixels
      --out ~f.svg --view trace          | .csv, .md or .tex
      --out ~f.svg --columns x           | holds its own data
      """)
  void badOptionsAreRefusedAndWriteNothing(String options, String cause) {
    run("figure ~s.json " + options).assertRefused(cause);
    assertThat(folder.toFile().list()).containsExactly("s.json");
  }
}
