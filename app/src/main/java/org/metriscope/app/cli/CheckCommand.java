package org.metriscope.app.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.metriscope.model.Decimals;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.files.Imported;
import org.metriscope.model.space.Survey;
import org.metriscope.views.words.Findings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Says how a file was read, and whether its distances are a metric.",
    sortOptions = false)
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "DATA", description = "A data file, or a folder of images.")
  private Path file = Path.of("");

  @Mixin private DataOptions options = new DataOptions();

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public void run() {
    Imported imported = options.read(file);
    Dataset<?> data = imported.data();
    String metric = options.metricOr(data.domain().kind().metrics().get(0).id());
    Survey survey = data.survey(metric);
    List<String> warnings = Findings.warnings(data, metric);
    if (json) {
      ObjectNode root =
          JsonNodeFactory.instance
              .objectNode()
              .put("kind", data.domain().kind().id())
              .put("objects", data.size())
              .put("reading", imported.reading())
              .put("metric", metric)
              .put("isMetric", warnings.isEmpty())
              .put("objectsTested", survey.objects())
              .put(
                  "intrinsicDimensionality",
                  Double.isFinite(survey.intrinsicDimensionality())
                      ? Double.valueOf(survey.intrinsicDimensionality())
                      : null);
      imported.notes().forEach(root.putArray("notes")::add);
      warnings.forEach(root.putArray("warnings")::add);
      print(root);
      return;
    }
    out().println(data.name() + " is read as " + imported.reading() + ".");
    imported.notes().forEach(out()::println);
    out()
        .println(
            "Under "
                + metric
                + ", the mean distance is "
                + Decimals.significant(survey.mean(), 4)
                + " and the intrinsic dimensionality "
                + Findings.dimensionality(survey)
                + ".");
    out()
        .println(
            (warnings.isEmpty()
                    ? "The metric axioms hold on "
                    : "The metric axioms were tested on ")
                + Findings.scope(survey)
                + ".");
    warnings.forEach(out()::println);
  }
}
