package org.metriscope.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Optional;
import org.metriscope.app.cli.Commands;
import org.metriscope.app.window.Launcher;
import org.metriscope.model.InputException;
import picocli.CommandLine;

/** Starts the window or runs a command. It names no JavaFX class, so that a command loads none. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Figures are drawn with Java2D, which must never open a display of its own.
    System.setProperty("java.awt.headless", "true");
    if (arguments.length == 0) {
      System.exit(openWindow());
    }
    CommandLine commands =
        Commands.create(file -> Launcher.open(file), writer(System.out), writer(System.err));
    int status = commands.execute(arguments);
    commands.getOut().flush();
    System.exit(status);
  }

  /** With nothing to parse, the window need not wait for the parser to load. */
  private static int openWindow() {
    try {
      Launcher.open(Optional.empty());
      return 0;
    } catch (InputException refused) {
      return Commands.refuse(writer(System.err), refused.getMessage());
    }
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), true);
  }
}
