package org.metriscope.views.coursework;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.course.AnswerFile;
import org.metriscope.model.course.AnswerSheet;
import org.metriscope.model.course.Exercise;
import org.metriscope.model.files.SafeFile;
import org.metriscope.model.files.TextFile;
import org.metriscope.model.search.Order;
import org.metriscope.views.export.Exporter;

/**
 * Writes exercises to folders: exercise.json and sheet.pdf for the student, key.json and key.pdf
 * for the lecturer.
 */
public final class Handouts {
  private static final int MOST_STUDENTS = 2000;
  private static final int LONGEST_FOLDER_NAME = 50;

  private Handouts() {}

  public static void write(AnswerSheet blank, Path folder) {
    AnswerFile.write(blank, SafeFile.folder(folder).resolve("exercise.json"));
    AnswerFile.write(blank.key(), folder.resolve("key.json"));
    Exporter.write(
        Worksheet.pages(blank, false).stream(), Worksheet.PAGE, false, folder.resolve("sheet.pdf"));
    Exporter.write(
        Worksheet.pages(blank, true).stream(), Worksheet.PAGE, false, folder.resolve("key.pdf"));
  }

  /**
   * A folder for each name in a list, one name a line. A student's exercise depends on the seed and
   * their name, not on their place in the list. Returns how many.
   */
  public static int writeClass(Path list, long seed, String structure, Order order, Path folder) {
    List<String> students = TextFile.readLines(list, String::strip);
    if (students.isEmpty() || students.size() > MOST_STUDENTS) {
      throw new InputException(
          "A class list has from 1 to " + Decimals.count(MOST_STUDENTS) + " names, one a line.");
    }
    Map<String, String> byFolder = new HashMap<>();
    for (String student : students) {
      String other = byFolder.put(folderName(student).toLowerCase(Locale.ROOT), student);
      if (other != null) {
        throw new InputException(
            "'"
                + other
                + "' and '"
                + student
                + "' would share a folder. Add something that tells them apart.");
      }
    }
    students.forEach(
        student ->
            write(
                AnswerSheet.blank(
                    Exercise.of(
                        seed * 31 + Integer.toUnsignedLong(student.hashCode()), structure, order),
                    student),
                folder.resolve(folderName(student))));
    return students.size();
  }

  /** Letters and digits only, so that no name leads out of the folder. */
  private static String folderName(String student) {
    String name = student.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
    return name.isEmpty()
        ? "student"
        : name.codePoints()
            .limit(LONGEST_FOLDER_NAME)
            .mapToObj(Character::toString)
            .collect(joining());
  }
}
