package org.metriscope.app.window;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import org.metriscope.model.InputException;

/** Opens the window, or says why it cannot. */
public final class Launcher {
  private static final String NO_DISPLAY =
      "There is no display for the window, but 'metriscope query' needs none (see 'metriscope query --help').";

  /** Held here, since a logger that is collected forgets its level. */
  private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

  private Launcher() {}

  /** Returns when the window is closed. */
  public static void open(Optional<Path> file) {
    boolean usesX = !System.getProperty("os.name").matches("(Windows|Mac).*");
    if (usesX && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
      throw new InputException(NO_DISPLAY);
    }
    // JavaFX warns whenever it is started from a plain jar, which works well. All else still shows.
    JAVAFX_LOG.setFilter(
        entry ->
            !entry.getLevel().equals(Level.WARNING)
                || !String.valueOf(entry.getMessage())
                    .startsWith("Unsupported JavaFX configuration"));
    acknowledgeUnsafe();
    try {
      Application.launch(
          MetriscopeApplication.class, file.map(Path::toString).stream().toArray(String[]::new));
    } catch (UnsupportedOperationException e) {
      throw new InputException(
          String.valueOf(e.getMessage()).contains("DISPLAY")
              ? NO_DISPLAY
              : "The window cannot open (" + e.getMessage() + "). On Linux it needs GTK 3.",
          e);
    }
  }

  /**
   * From Java 24 on, JavaFX 21's use of sun.misc.Unsafe prints a warning that only a command-line
   * flag turns off, and a jar cannot carry one. So the warning is marked as given. Later JavaFX
   * needs a later Java than 17.
   */
  private static void acknowledgeUnsafe() {
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      warned.setBoolean(null, true);
    } catch (ReflectiveOperationException | RuntimeException absent) {
      // This Java has no such warning, or keeps it elsewhere. Either way the window works.
    }
  }
}
