package org.metriscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metriscope.model.build.Structure;
import org.metriscope.model.structure.Catalogue;

class QueryCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(
        folder.resolve("t.csv"), "name,x,y\na,0,0\nb,3,4\ngap,NA,1\nc,-3,-4\nd,6,0\n");
    Files.writeString(folder.resolve("bad.csv"), "x,y\n1,2\n3,four\n5,6\n");
    Files.writeString(folder.resolve("queries.txt"), "0,0\n\n-3,-3\n");
  }

  private Console run(String line) {
    return Console.run(folder, line);
  }

  @Test
  void theJsonHasCountsRowsLabelsAndDistances() {
    Console console = run("query ~t.csv --index vp --set leaf=4 --at -3,0 --knn 2 --json");
    assertThat(console.json().toString())
        .isEqualTo(
            "{\"objects\":4,\"buildEvaluations\":0,\"queries\":[{\"evaluations\":4,\"results\":["
                + "{\"row\":1,\"label\":\"a\",\"distance\":3.0},{\"row\":4,\"label\":\"c\",\"distance\":4.0}]}]}");
    assertThat(console.err()).contains("row 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --at 0,0 --knn 2                                | [1, 2]
      --at 0,0 --range 5 --order depth-first          | [1, 2, 4]
      --at 0,0 --range 6 --metric l1                  | [1, 5]
      --at 0,0 --farthest 2 --order paper             | [5, 2]
      --at 0,0 --farthest 1 --metric lp:1.1           | [2]
      --at-row 5 --rank 3 --set arity=3 --seed 4      | [5, 2, 1]
      --at-row 5 --rank-farthest 1                    | [4]
      --at 0,0 --knn 9 --min-distance 1 --max-distance 5 | [2, 4]
      --at 4 --columns y --label 1                    | [2]
      --queries ~queries.txt                          | [1, 4]
      """)
  void optionsShapeTheAnswer(String options, String rows) {
    assertThat(run("query ~t.csv --json " + options).rows()).hasToString(rows);
  }

  @Test
  void aTraceCountsUpToTheTotal() {
    JsonNode query = run("query ~t.csv --at 1,1 --trace --json").json().get("queries").get(0);
    assertThat(query.get("trace").findValuesAsText("action").stream().filter("measure"::equals))
        .hasSize(query.get("evaluations").asInt());
    assertThat(run("query ~t.csv --at 1,1 --trace").out())
        .contains("Measure the distance to", "1.4142135623730951");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      query ~bad.csv --at 0,0                   | bad.csv, line 3, column 2 (y): 'four' is not a number
      query ~none.csv --at 0,0                  | There is no file
      query ~t.csv                              | Say where the query is
      query ~t.csv --at 0                       | has 1 coordinate, but the data has 2
      query ~t.csv --at-row 3                   | There is no row 3
      query ~t.csv --at 0,0 --knn 0             | k must be at least 1
      query ~t.csv --at 0,0 --range NaN         | The radius must be a finite number
      query ~t.csv --at 0,0 --knn 1 --range 1   | Give only one of
      query ~t.csv --at 0,0 --metric lp:0.5     | p of at least 1
      query ~t.csv --at 0,0 --index kd          | There is no structure 'kd'
      query ~t.csv --at 0,0 --set leaf=0        | leaf must be a whole number from 1 to 10,000
      query ~t.csv --at 0,0 --order both        | one order at a time
      query ~t.csv --queries ~bad.csv           | bad.csv, line 1
      query ~t.csv --frobnicate                 | Unknown option
      qurey                                     | There is no file or command 'qurey'
      """)
  void badInputGetsOnePlainMessageAndStatusTwo(String line, String cause) {
    run(line).assertRefused(cause);
  }

  @Test
  void listNamesEveryStructureAndMetric() {
    JsonNode list = run("list --json").json();
    assertThat(list.get("structures").findValuesAsText("id"))
        .isEqualTo(Catalogue.all().stream().map(Structure::id).toList());
    assertThat(list.get("metrics").findValuesAsText("id")).contains("l1", "l2", "linf", "lp:P");
    assertThat(run("list").out()).contains("arity=2", "one of median, midpoint");
  }

  @Test
  void checkSaysHowAFileWasReadAndNamesABrokenTriple() {
    assertThat(run("check ~t.csv").out())
        .contains(
            "4 points in 2 dimensions (x, y)",
            "label name",
            "row 3",
            "axioms hold on all triples of the 4 objects");
    assertThat(run("check ~t.csv --metric squared-l2").out())
        .contains("d(b,c) = 100 > d(b,a) + d(a,c) = 50");
  }

  @Test
  void aSearchOfANonMetricRunsWarnsAndNamesWhatItMissed() {
    Console console =
        run(
            "query ../sample-data/roads.csv --at Alder --knn 3 --index oseq --set pivots=1 --set picked=2 --json");
    assertThat(console.err()).contains("Not a metric", "missed Willow");
    assertThat(console.json().at("/queries/0/missed/0/label").asText()).isEqualTo("Willow");
  }

  @Test
  void anImageIsQueriedByItsLabelOrItsFile() {
    assertThat(
            run("query ../sample-data/shapes --at ring/red1.png --json")
                .json()
                .at("/queries/0/results/0/label")
                .asText())
        .isEqualTo("ring/red1.png");
    assertThat(
            run("query ../sample-data/shapes --at ../sample-data/shapes/bar/blue1.png --metric histogram-l1 --knn 4 --json")
                .json()
                .findValuesAsText("label"))
        .allMatch(label -> label.contains("blue") || label.contains("bar"));
  }
}
