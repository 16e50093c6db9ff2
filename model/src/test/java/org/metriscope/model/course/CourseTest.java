package org.metriscope.model.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.metriscope.model.InputException;
import org.metriscope.model.data.Generated;
import org.metriscope.model.files.ScenarioFile;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.structure.Bench;

class CourseTest {
  @TempDir Path folder;

  static Stream<String> withExercises() {
    return Stream.of("vp", "mvp", "gh", "gnat", "mtree", "oseq", "mgrid", "sat", "aesa");
  }

  @ParameterizedTest
  @MethodSource("withExercises")
  void anExercisePrunesAndItsKeyGetsFullMarksAndItsBlankNone(String structure) {
    for (long seed = 1; seed <= 3; seed++) {
      AnswerSheet blank =
          AnswerSheet.blank(
              Exercise.of(seed, structure, seed % 2 == 0 ? Order.BEST_FIRST : Order.DEPTH_FIRST),
              "");
      assertThat(blank.exercise().run().traces().get(0).total()).isLessThanOrEqualTo(10);
      AnswerFile.write(blank.key(), folder.resolve("key.json"));
      assertThat(AnswerFile.read(folder.resolve("key.json")).score())
          .isEqualTo(blank.exercise().questions().size())
          .isGreaterThanOrEqualTo(3);
      assertThat(blank.score()).isZero();
      assertThat(blank.key().with(1, "nonsense").score()).isEqualTo(blank.key().score() - 1);
    }
  }

  @Test
  void aSavedAnswerFileOfVersionOneStillGetsItsMarks() throws IOException {
    try (InputStream saved = CourseTest.class.getResourceAsStream("/answers-v1.json")) {
      Files.copy(saved, folder.resolve("a.json"));
    }
    AnswerSheet sheet = AnswerFile.read(folder.resolve("a.json"));
    assertThat(sheet.score()).isEqualTo(sheet.exercise().questions().size());
  }

  @Test
  void whereBoundsTieEveryTiedBranchIsRight() {
    Run run =
        Run.of(
            Scenario.of(new Generated(Generated.Shape.GRID, 25, 2, 1), "l1")
                .withLanes(List.of(Bench.lane("oseq")))
                .withQuery(Query.nearest(4))
                .withTarget(new Target.Value("0.375,0.375")));
    Question next =
        Stream.iterate(
                Questions.from(run, 1),
                last -> Questions.from(run, last.orElseThrow().position() + 1))
            .map(Optional::orElseThrow)
            .filter(question -> question.kind() == Question.Kind.NEXT)
            .findFirst()
            .orElseThrow();
    assertThat(next.right()).hasSizeGreaterThan(1);
    next.about()
        .forEach(
            branch ->
                assertThat(next.accepts("p" + (branch.element().head() + 1), run.data()))
                    .isEqualTo(branch.lower() < next.about().get(0).lower() + 1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      answer: {objects}                 | holds: {objects} < 5 | does not hold
      answer: {nothing}                 | why: w               | no number {nothing}
      answer: c                         | choices: a / b       | one of its choices
      answer: 1                         | hint: h              | begins with one of
      """)
  void aFaultyLessonSaysWhereAndWhy(String first, String second, String cause) {
    String scenario = ScenarioFile.text(Exercise.of(1, "vp", Order.BEST_FIRST).document());
    assertThatThrownBy(
            () ->
                LessonFile.parse(
                    "l.md",
                    "# T\n## One\n![](s.json)\n```question\nask: a\n"
                        + first
                        + "\n"
                        + second
                        + "\n```\n",
                    name -> scenario))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("l.md", "One", cause);
  }

  @Test
  void aNoBreakSpaceAfterItsMarksStillMakesAHeading() {
    String scenario = ScenarioFile.text(Exercise.of(1, "vp", Order.BEST_FIRST).document());
    assertThat(
            LessonFile.parse("l.md", "# T\n## One\n![](s.json)\n##\u00a0Two\n", name -> scenario)
                .screens())
        .hasSize(2);
  }
}
