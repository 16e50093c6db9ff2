package org.metriscope.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.metriscope.app.bundled.Bundled;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.build.Structure;
import org.metriscope.model.data.DataKind;
import org.metriscope.model.data.MetricOption;
import org.metriscope.model.structure.Catalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "list",
    description = "Lists the structures with their parameters, the metrics and the experiments.")
final class ListCommand extends Subcommand {
  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public void run() {
    if (json) {
      print(asJson());
    } else {
      printText();
    }
  }

  private void printText() {
    out().println("Structures (--index ID, --set NAME=VALUE)");
    for (Structure structure : Catalogue.all()) {
      out()
          .printf(
              Locale.ROOT,
              "%n  %-13s %s. %s%n",
              structure.id(),
              structure.name(),
              structure.idea());
      for (Parameter<?> parameter : structure.parameters()) {
        out()
            .printf(
                Locale.ROOT,
                "    %-22s %s%n    %22s (%s)%n",
                parameter.name() + "=" + parameter.defaultText(),
                parameter.help(),
                "",
                parameter.allowed());
      }
    }
    for (DataKind kind : DataKind.values()) {
      out().printf(Locale.ROOT, "%nMetrics for --kind %s (--metric ID)%n", kind.id());
      kind.metrics()
          .forEach(
              metric ->
                  out()
                      .printf(
                          Locale.ROOT,
                          "  %-13s %s. %s%n",
                          metric.id(),
                          metric.name(),
                          metric.help()));
    }
    out().printf(Locale.ROOT, "%nExperiments (experiment NAME)%n");
    Bundled.experiments()
        .forEach(
            name ->
                out().printf(Locale.ROOT, "  %-17s %s%n", name, Bundled.experiment(name).title()));
  }

  private static ObjectNode asJson() {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    ArrayNode structures = root.putArray("structures");
    for (Structure structure : Catalogue.all()) {
      ArrayNode parameters =
          structures
              .addObject()
              .put("id", structure.id())
              .put("name", structure.name())
              .put("idea", structure.idea())
              .put("citation", structure.citation())
              .putArray("parameters");
      structure.parameters().forEach(parameter -> describe(parameter, parameters.addObject()));
      structure.traits().stream()
          .sorted()
          .map(Structure.Trait::id)
          .forEach(((ObjectNode) structures.get(structures.size() - 1)).putArray("traits")::add);
    }
    ArrayNode metrics = root.putArray("metrics");
    for (DataKind kind : DataKind.values()) {
      kind.metrics()
          .forEach(
              metric ->
                  metrics
                      .addObject()
                      .put("id", metric.id())
                      .put("kind", kind.id())
                      .put("name", metric.name())
                      .put("help", metric.help())
                      .put("isMetric", metric.axioms() != MetricOption.Axioms.FAIL));
    }
    Bundled.experiments()
        .forEach(
            name ->
                root.withArrayProperty("experiments")
                    .addObject()
                    .put("name", name)
                    .put("title", Bundled.experiment(name).title()));
    return root;
  }

  private static void describe(Parameter<?> parameter, ObjectNode json) {
    json.put("name", parameter.name())
        .put("default", parameter.defaultText())
        .put("allowed", parameter.allowed())
        .put("help", parameter.help());
    if (parameter instanceof Parameter.Whole whole) {
      json.put("min", whole.min()).put("max", whole.max());
    } else if (parameter instanceof Parameter.OneOf<?> oneOf) {
      oneOf.choices().forEach(json.putArray("choices")::add);
    }
  }
}
