package org.metriscope.app.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * A command with somewhere to write: the result to standard output, and all else to standard error.
 */
abstract class Subcommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  final PrintWriter out() {
    return requireNonNull(spec).commandLine().getOut();
  }

  final void note(String message) {
    requireNonNull(spec).commandLine().getErr().println(message);
  }

  final void print(JsonNode json) {
    out().println(json.toPrettyString());
  }
}
