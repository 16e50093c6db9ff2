package org.metriscope.app.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The bare command, which opens the window, and the rules that all commands share. */
@Command(
    name = "metriscope",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Commands.Version.class,
    description = "Teaches similarity search in metric spaces. With no command, opens the window.",
    subcommands = {
      ListCommand.class,
      CheckCommand.class,
      QueryCommand.class,
      FigureCommand.class,
      ExperimentCommand.class,
      ExerciseCommand.class,
      GradeCommand.class
    })
public final class Commands implements Runnable {
  /** The exit status for bad input or usage. */
  static final int BAD_INPUT = 2;

  private final Consumer<Optional<Path>> window;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A scenario or a data file to open in the window.")
  private @Nullable Path file;

  private Commands(Consumer<Optional<Path>> window) {
    this.window = window;
  }

  public static CommandLine create(
      Consumer<Optional<Path>> window, PrintWriter out, PrintWriter err) {
    return new CommandLine(new Commands(window))
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(
            (problem, arguments) ->
                refuse(
                    err,
                    problem.getMessage()
                        + " (see '"
                        + problem.getCommandLine().getCommandSpec().qualifiedName()
                        + " --help')"))
        .setExecutionExceptionHandler(
            (problem, command, parsed) -> {
              if (problem instanceof InputException) {
                return refuse(err, problem.getMessage());
              }
              if (problem instanceof InvalidPathException path) {
                return refuse(
                    err,
                    "This system cannot name a file '"
                        + path.getInput()
                        + "'. Use a UTF-8 locale, such as LC_ALL=C.UTF-8.");
              }
              if (problem.getCause() instanceof OutOfMemoryError) {
                return refuse(
                    err,
                    "There is not enough memory for that. Use fewer objects, or give Java more with -Xmx.");
              }
              throw problem;
            });
  }

  /** Says what is wrong, and gives the exit status. */
  public static int refuse(PrintWriter err, @Nullable String message) {
    err.println("metriscope: " + message);
    return BAD_INPUT;
  }

  @Override
  public void run() {
    if (file != null && !Files.exists(file)) {
      throw new InputException(
          "There is no file or command '" + file + "' (see 'metriscope --help').");
    }
    window.accept(Optional.ofNullable(file));
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "Metriscope "
            + Objects.requireNonNullElse(
                Commands.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
