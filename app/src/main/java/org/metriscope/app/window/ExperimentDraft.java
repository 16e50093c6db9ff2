package org.metriscope.app.window;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.metriscope.model.experiment.Experiment;
import org.metriscope.model.experiment.ExperimentFile;
import org.metriscope.model.files.Json;
import org.metriscope.model.files.SafeFile;
import org.metriscope.model.files.TextFile;

/**
 * The experiment being set up. It is kept as its file's JSON, so that an edit is checked just as a
 * file is, and one that is refused changes nothing.
 */
final class ExperimentDraft {
  private ObjectNode json;
  private final ObjectProperty<Experiment> experiment;

  ExperimentDraft(String text) {
    json = tree(text);
    experiment = new SimpleObjectProperty<>(parse(json));
  }

  private static ObjectNode tree(String text) {
    try {
      return (ObjectNode) new ObjectMapper().readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Experiment parse(ObjectNode json) {
    return ExperimentFile.parse(
        "The experiment", json.toString(), Path.of("experiment.json").toAbsolutePath());
  }

  ObservableValue<Experiment> experiment() {
    return experiment;
  }

  void open(String text) {
    take(tree(text));
  }

  /**
   * Its data file is remembered by its full path, so that a copy saved elsewhere still finds it.
   */
  void open(Path file) {
    Path data = ExperimentFile.read(file).data().file();
    ObjectNode read = tree(TextFile.read(file));
    if (data != null) {
      read.withObjectProperty("data").put("file", data.toString());
    }
    take(read);
  }

  /**
   * Once changed, it is no longer the experiment that the title and the published figures speak of.
   */
  void edit(Consumer<ObjectNode> change) {
    ObjectNode changed = json.deepCopy();
    change.accept(changed);
    if (!changed.equals(json)) {
      changed.put("title", "Your experiment").remove(List.of("about", "published"));
      take(changed);
    }
  }

  private void take(ObjectNode next) {
    Experiment parsed = parse(next);
    json = next;
    experiment.set(parsed);
  }

  void save(Path file) {
    SafeFile.write(file, Json.write(json));
  }
}
