package org.metriscope.model.course;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An exercise, and what a student has answered so far.
 *
 * @param answers by the number of the question, from 1
 */
public record AnswerSheet(Exercise exercise, String student, Map<Integer, String> answers) {
  public static AnswerSheet blank(Exercise exercise, String student) {
    return new AnswerSheet(exercise, student, Map.of());
  }

  public AnswerSheet with(int number, String answer) {
    Map<Integer, String> more = new TreeMap<>(answers);
    more.put(number, answer);
    return new AnswerSheet(exercise, student, more);
  }

  /** With every answer right. */
  public AnswerSheet key() {
    return new AnswerSheet(
        exercise,
        student,
        numbers()
            .boxed()
            .collect(
                Collectors.toMap(
                    number -> number, number -> question(number).solution(exercise.run().data()))));
  }

  public IntStream numbers() {
    return IntStream.rangeClosed(1, exercise.questions().size());
  }

  public Question question(int number) {
    return exercise.questions().get(number - 1);
  }

  public boolean isRight(int number) {
    return question(number).accepts(answers.getOrDefault(number, ""), exercise.run().data());
  }

  /** A point for each question. Each states what it needs, so one mistake costs one point. */
  public int score() {
    return (int) numbers().filter(this::isRight).count();
  }
}
