package org.metriscope.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Choice;
import org.metriscope.model.Decimals;
import org.metriscope.model.course.AnswerSheet;
import org.metriscope.model.course.Exercise;
import org.metriscope.model.search.Order;
import org.metriscope.views.coursework.Handouts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "exercise", description = "Makes an exercise, its printable sheet and its key.")
final class ExerciseCommand extends Subcommand {
  @Option(
      names = "--seed",
      required = true,
      paramLabel = "S",
      description = "The same seed gives the same exercise.")
  private long seed;

  @Option(names = "--index", paramLabel = "ID", description = "The structure; vp by default.")
  private String structure = "vp";

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description = "best-first (the default), depth-first or paper.")
  private String order = Order.BEST_FIRST.id();

  @Option(
      names = "--class",
      paramLabel = "FILE",
      description = "Names, one a line; each gets a folder and an exercise of their own.")
  private @Nullable Path students;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to.")
  private Path folder = Path.of("");

  @Override
  public void run() {
    Order chosen = Choice.parse(Order.class, "--order", order);
    if (students == null) {
      Handouts.write(AnswerSheet.blank(Exercise.of(seed, structure, chosen), ""), folder);
      note("Wrote exercise.json, sheet.pdf, key.json and key.pdf to " + folder + ".");
    } else {
      note(
          "Wrote "
              + Decimals.count(
                  Handouts.writeClass(students, seed, structure, chosen, folder), "folder")
              + " to "
              + folder
              + ".");
    }
  }
}
