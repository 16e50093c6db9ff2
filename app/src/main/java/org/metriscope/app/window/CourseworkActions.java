package org.metriscope.app.window;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.course.AnswerSheet;
import org.metriscope.model.course.Exercise;
import org.metriscope.model.course.Grade;
import org.metriscope.model.files.SafeFile;
import org.metriscope.model.files.TextFile;
import org.metriscope.model.scenario.Lane;
import org.metriscope.views.coursework.Handouts;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.Form;

/**
 * Sets exercises for one student or a class, on the structure that shows, and grades a folder of
 * answers.
 */
record CourseworkActions(
    Explorer explorer, FilePicker picker, Background background, Consumer<AnswerSheet> take) {
  /** The form under the Course menu. */
  void fill(Form form) {
    Lane lane = explorer.workbench.scenario().lanes().get(0);
    TextField seed = new TextField("1");
    form.addNote(
        "An exercise on the "
            + lane.structure().name()
            + ", "
            + lane.order().id()
            + ", as the first stage has it.");
    form.addControl("Exercise seed", "The same seed gives the same exercise.", seed);
    Supplier<Supplier<AnswerSheet>> blank =
        () -> {
          String typed = seed.getText();
          return () ->
              AnswerSheet.blank(
                  Exercise.of(Typed.SEED.parse(typed), lane.structure().id(), lane.order()), "");
        };
    add(
        form,
        "Take it now",
        "take-exercise",
        () ->
            background.run(
                "Making the exercise", blank.get()::get, take, explorer.notices::failed));
    add(
        form,
        "Write it to a folder…",
        "write-exercise",
        () ->
            picker
                .folderToOpen()
                .ifPresent(
                    folder -> {
                      Supplier<AnswerSheet> sheet = blank.get();
                      report(
                          "Writing the exercise",
                          () -> {
                            Handouts.write(sheet.get(), folder);
                            return "Wrote exercise.json, sheet.pdf, key.json and key.pdf to "
                                + folder
                                + ".";
                          });
                    }));
    add(
        form,
        "Choose a class list, then a folder…",
        "write-class",
        () ->
            picker
                .toOpen()
                .ifPresent(
                    list ->
                        picker
                            .folderToOpen()
                            .ifPresent(
                                folder -> {
                                  String typed = seed.getText();
                                  report(
                                      "Writing the exercises",
                                      () ->
                                          "Wrote "
                                              + Decimals.count(
                                                  Handouts.writeClass(
                                                      list,
                                                      Typed.SEED.parse(typed),
                                                      lane.structure().id(),
                                                      lane.order(),
                                                      folder),
                                                  "folder")
                                              + " to "
                                              + folder
                                              + ".");
                                })));
  }

  private static void add(Form form, String text, String id, Runnable action) {
    Button button = Controls.named(new Button(text), id, text);
    button.setMaxWidth(Double.MAX_VALUE);
    button.setOnAction(
        event -> {
          form.getScene().getWindow().hide();
          action.run();
        });
    form.add(button);
  }

  void grade() {
    picker
        .folderToOpen()
        .ifPresent(
            folder ->
                picker
                    .toSave("grades.csv")
                    .ifPresent(
                        csv ->
                            report(
                                "Grading",
                                () -> {
                                  List<Grade> grades =
                                      TextFile.filesIn(folder, ".json").stream()
                                          .map(Grade::of)
                                          .toList();
                                  if (grades.isEmpty()) {
                                    throw new InputException(
                                        folder + " has no .json files of answers.");
                                  }
                                  SafeFile.write(csv, Grade.csv(grades));
                                  return "Graded "
                                      + grades.stream()
                                          .filter(grade -> grade.sheet().isPresent())
                                          .count()
                                      + " of "
                                      + Decimals.count(grades.size(), "file")
                                      + ". See "
                                      + TextFile.nameOf(csv)
                                      + ".";
                                })));
  }

  private void report(String doing, Callable<String> work) {
    background.run(doing, work, explorer.notices::inform, explorer.notices::failed);
  }
}
