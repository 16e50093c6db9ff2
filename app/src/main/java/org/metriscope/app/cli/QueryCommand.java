package org.metriscope.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.files.ScenarioFile;
import org.metriscope.model.files.TextFile;
import org.metriscope.model.scenario.Built;
import org.metriscope.model.scenario.Document;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Miss;
import org.metriscope.model.scenario.Run;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.trace.Trace;
import org.metriscope.views.images.ImageFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "query",
    description = "Builds a structure, searches it, and prints the answer and its cost.",
    sortOptions = false)
final class QueryCommand extends Subcommand {
  @Mixin private Setup setup = new Setup();

  @Option(
      names = "--queries",
      paramLabel = "FILE",
      description = "Many queries: one --at value a line.")
  private @Nullable Path queries;

  @Option(names = "--trace", description = "Print every step of the search too.")
  private boolean trace;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--save",
      paramLabel = "SCENARIO.json",
      description = "Save the setup as a scenario too.")
  private @Nullable Path save;

  @Override
  public void run() {
    Document document = setup.document(this::note);
    Scenario scenario = document.scenario();
    if (setup.asksForTwo() && save == null) {
      throw new InputException(
          "query searches one structure in one order at a time. Two stages are for figure and --save.");
    }
    if (scenario.lanes().size() > 1) {
      note("The scenario has two stages. This is the first one's answer.");
    }
    Dataset<?> data = scenario.data().load().edited(scenario.edits());
    List<String> values = values(scenario, data);
    Lane lane = scenario.lanes().get(0);
    Built built = Built.of(lane, data.space(scenario.metric()), scenario.seed());
    List<Answers.Answer> answers = new ArrayList<>();
    for (String value : values) {
      boolean mayMiss = Run.mayMiss(data, scenario, 0);
      Trace recorded = trace || mayMiss ? built.trace(lane.order(), scenario.query(), value) : null;
      List<Miss> misses =
          mayMiss && recorded != null ? Miss.of(recorded, built.space(), value) : List.of();
      misses.forEach(
          miss ->
              note(
                  "The search missed "
                      + data.label(miss.neighbour().object())
                      + ", at "
                      + Decimals.exact(miss.neighbour().distance())
                      + ". It was lost at step "
                      + miss.position()
                      + "."));
      answers.add(
          new Answers.Answer(
              value,
              recorded != null
                  ? recorded.result()
                  : built.search(lane.order(), scenario.query(), value),
              trace ? recorded : null,
              misses));
    }
    if (save != null) {
      ScenarioFile.write(
          document.with(
              scenario,
              document.view().step() == Integer.MAX_VALUE
                  ? document.view().withStep(0)
                  : document.view()),
          save);
    }
    Answers report = new Answers(scenario, data, built, answers);
    if (json) {
      print(report.json());
    } else {
      report.print(out());
    }
  }

  /** All are checked before the structure is built, which may take a while. */
  private List<String> values(Scenario scenario, Dataset<?> data) {
    if (queries == null) {
      Target at = scenario.at();
      if (at == null) {
        throw new InputException(
            "Say where the query is, with --at VALUE, --at-row N or --queries FILE.");
      }
      data.domain().parse(at.valueIn(data));
      return List.of(at.valueIn(data));
    }
    if (setup.hasTarget()) {
      throw new InputException("Give only one of --at, --at-row and --queries.");
    }
    return TextFile.readLines(queries, line -> ImageFolder.checkedValue(line, data));
  }
}
