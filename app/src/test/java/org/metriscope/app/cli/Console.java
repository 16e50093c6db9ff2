package org.metriscope.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** What one command printed, and its exit status. */
record Console(int status, String out, String err) {
  /**
   * Runs a command line whose words are split at spaces. A word that starts with ~ is a file in the
   * folder.
   */
  static Console run(Path folder, String line) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words =
        Pattern.compile(" +")
            .splitAsStream(line)
            .map(word -> word.startsWith("~") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    int status =
        Commands.create(
                file -> out.write("window"), new PrintWriter(out, true), new PrintWriter(err, true))
            .execute(words);
    return new Console(status, out.toString(), err.toString());
  }

  JsonNode json() {
    assertThat(status).as(err).isZero();
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Integer> rows() {
    return json().findValues("row").stream().map(JsonNode::asInt).toList();
  }

  void assertRefused(String cause) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err.lines().filter(line -> line.startsWith("metriscope: ")))
        .singleElement()
        .asString()
        .contains(cause);
    assertThat(err).doesNotContain("Exception");
  }
}
