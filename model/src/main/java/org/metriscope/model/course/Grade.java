package org.metriscope.model.course;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.metriscope.model.InputException;
import org.metriscope.model.files.CsvText;

/** One file's answers, or why it could not be read. */
public record Grade(Path file, Optional<AnswerSheet> sheet, String problem) {
  public static Grade of(Path file) {
    try {
      return new Grade(file, Optional.of(AnswerFile.read(file)), "");
    } catch (InputException damaged) {
      return new Grade(file, Optional.empty(), String.valueOf(damaged.getMessage()));
    }
  }

  /** A row for each file. {@code wrong} lists the questions that earned no point. */
  public static String csv(List<Grade> grades) {
    return CsvText.of(
        Stream.concat(
            Stream.of(
                List.of(
                    "file", "student", "seed", "structure", "score", "outOf", "wrong", "problem")),
            grades.stream().map(Grade::row)));
  }

  private List<String> row() {
    return sheet
        .map(
            read ->
                List.of(
                    file.toString(),
                    read.student(),
                    String.valueOf(read.exercise().seed()),
                    read.exercise().lane().structure().id(),
                    String.valueOf(read.score()),
                    String.valueOf(read.exercise().questions().size()),
                    read.numbers()
                        .filter(number -> !read.isRight(number))
                        .mapToObj(String::valueOf)
                        .collect(joining(" ")),
                    ""))
        .orElse(List.of(file.toString(), "", "", "", "", "", "", problem));
  }
}
