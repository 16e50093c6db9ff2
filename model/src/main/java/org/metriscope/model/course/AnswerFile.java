package org.metriscope.model.course;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metriscope.model.files.Json;
import org.metriscope.model.files.SafeFile;
import org.metriscope.model.files.TextFile;
import org.metriscope.model.search.Order;

/** An exercise with its answers, as JSON. exercise.json has none yet, and key.json has them all. */
public final class AnswerFile {
  private static final String FORMAT = "metriscope-exercise";
  private static final int VERSION = 1;

  private AnswerFile() {}

  public static boolean isOne(Path file) {
    return Pattern.compile("\"format\"\\s*:\\s*\"" + FORMAT + "\"")
        .matcher(TextFile.read(file))
        .find();
  }

  public static void write(AnswerSheet sheet, Path file) {
    Exercise exercise = sheet.exercise();
    ObjectNode json =
        Json.start(FORMAT, VERSION)
            .put("student", sheet.student())
            .put("seed", exercise.seed())
            .put("structure", exercise.lane().structure().id())
            .put("order", exercise.lane().order().id());
    json.put("points", points(exercise));
    ObjectNode answers = json.putObject("answers");
    sheet
        .numbers()
        .forEach(
            number ->
                answers.put(String.valueOf(number), sheet.answers().getOrDefault(number, "")));
    SafeFile.write(file, Json.write(json));
  }

  /**
   * The objects and then the query. They show that a file is still of the exercise that its seed
   * gives.
   */
  private static String points(Exercise exercise) {
    return Stream.concat(
            IntStream.range(0, exercise.run().data().size()).mapToObj(exercise.run().data()::text),
            exercise.run().queryValue().stream())
        .collect(joining(" "));
  }

  /** Any other field, such as a score, is passed over. */
  public static AnswerSheet read(Path file) {
    Json json = Json.parse(TextFile.nameOf(file), TextFile.read(file), FORMAT, VERSION);
    Exercise exercise =
        json.checked(
            () ->
                Exercise.of(
                    json.at("seed").whole(),
                    json.at("structure").text(),
                    json.at("order").choice(Order.class)));
    if (!json.at("points").text().equals(points(exercise))) {
      throw json.at("points")
          .error("these are not the points of this seed; the exercise has been altered");
    }
    AnswerSheet sheet = AnswerSheet.blank(exercise, json.at("student").or("", Json::text));
    for (int number : sheet.numbers().toArray()) {
      String answer = json.at("answers").at(String.valueOf(number)).or("", Json::text);
      sheet = answer.isBlank() ? sheet : sheet.with(number, answer);
    }
    return sheet;
  }
}
