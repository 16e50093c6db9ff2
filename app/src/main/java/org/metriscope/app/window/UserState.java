package org.metriscope.app.window;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metriscope.model.InputException;
import org.metriscope.model.files.SafeFile;
import org.metriscope.model.files.ScenarioFile;
import org.metriscope.model.scenario.Document;

/**
 * What outlasts a run of the program: the recent files, and unsaved work in case of a crash. None
 * of it is ever needed to start.
 */
final class UserState {
  private static final int MOST_RECENT = 8;
  private static final Pattern RECOVERY = Pattern.compile("unsaved-(\\d{1,18})\\.json");

  private final Path folder;

  UserState(Path folder) {
    this.folder = folder;
  }

  /** The place that the system sets aside for such state. */
  static UserState standard() {
    String home = System.getProperty("user.home");
    String given =
        Stream.of("XDG_STATE_HOME", "LOCALAPPDATA")
            .map(System::getenv)
            .filter(path -> path != null && !path.isEmpty())
            .findFirst()
            .orElse(
                home
                    + (System.getProperty("os.name").startsWith("Mac")
                        ? "/Library/Application Support"
                        : "/.local/state"));
    return new UserState(Path.of(given, "metriscope"));
  }

  Path place(String name) {
    return folder.resolve(name).toAbsolutePath();
  }

  /** The lines of a small list; none if it cannot be read. */
  List<String> lines(String list) {
    try {
      return Files.readAllLines(folder.resolve(list));
    } catch (IOException absent) {
      return List.of();
    }
  }

  /** Losing such a list is no reason to trouble the user. */
  void keep(String list, Stream<String> lines) {
    try {
      SafeFile.write(SafeFile.folder(folder).resolve(list), lines.collect(joining("\n")));
    } catch (InputException unwritable) {
      System.getLogger("metriscope").log(System.Logger.Level.DEBUG, unwritable.getMessage());
    }
  }

  List<String> recent() {
    return lines("recent.txt");
  }

  void addRecent(Path file) {
    keep(
        "recent.txt",
        Stream.concat(Stream.of(file.toAbsolutePath().normalize().toString()), recent().stream())
            .distinct()
            .limit(MOST_RECENT));
  }

  /** Each running program has its own, so that one does not offer another's work as lost. */
  private Path ownRecovery() {
    return folder.resolve("unsaved-" + ProcessHandle.current().pid() + ".json");
  }

  void keepForRecovery(Document document) {
    SafeFile.folder(folder);
    ScenarioFile.write(document, ownRecovery());
  }

  void dropRecovery() {
    drop(ownRecovery());
  }

  /** Takes over abandoned work, which so stays safe without a moment's gap. */
  void adopt(Path recovery) {
    recovery.toFile().renameTo(ownRecovery().toFile());
  }

  void drop(Path recovery) {
    recovery.toFile().delete();
  }

  /** The latest work left by a program that no longer runs. */
  Optional<Path> abandoned() {
    return Stream.ofNullable(folder.toFile().listFiles())
        .flatMap(Arrays::stream)
        .filter(
            file -> {
              Matcher name = RECOVERY.matcher(file.getName());
              return name.matches()
                  && ProcessHandle.of(Long.parseLong(name.group(1)))
                      .flatMap(process -> process.info().startInstant())
                      .filter(start -> start.toEpochMilli() <= file.lastModified())
                      .isEmpty();
            })
        .max(Comparator.comparingLong(File::lastModified))
        .map(File::toPath);
  }
}
