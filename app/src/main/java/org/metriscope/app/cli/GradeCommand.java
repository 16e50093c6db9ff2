package org.metriscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.metriscope.model.InputException;
import org.metriscope.model.course.Grade;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "grade", description = "Grades answer files, and prints one CSV for them all.")
final class GradeCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "ANSWERS.json", description = "The students' files.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public void run() {
    List<Grade> grades = files.stream().map(Grade::of).toList();
    if (grades.stream().allMatch(grade -> grade.sheet().isEmpty())) {
      throw new InputException("No file could be graded. " + grades.get(0).problem());
    }
    grades.stream()
        .filter(grade -> grade.sheet().isEmpty())
        .forEach(grade -> note("Not graded: " + grade.file() + ". " + grade.problem()));
    if (json) {
      ArrayNode list = JsonNodeFactory.instance.arrayNode();
      grades.forEach(
          grade -> describe(grade, list.addObject().put("file", grade.file().toString())));
      print(list);
    } else {
      out().print(Grade.csv(grades));
      out().flush();
    }
  }

  private static void describe(Grade grade, ObjectNode json) {
    grade
        .sheet()
        .ifPresentOrElse(
            sheet ->
                sheet
                    .numbers()
                    .mapToObj(sheet::isRight)
                    .forEach(
                        json.put("score", sheet.score())
                                .put("outOf", sheet.exercise().questions().size())
                                .put("student", sheet.student())
                                .put("seed", sheet.exercise().seed())
                                .putArray("steps")
                            ::add),
            () -> json.putNull("score").putNull("outOf").put("error", grade.problem()));
  }
}
