package org.metriscope.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Choice;
import org.metriscope.model.InputException;
import org.metriscope.model.files.Imported;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.search.Order;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A file and options, which together make a scenario. */
final class Setup {
  @Parameters(paramLabel = "FILE", description = "A data file.")
  private Path file = Path.of("");

  @Mixin private DataOptions data = new DataOptions();

  @Option(
      names = "--metric",
      paramLabel = "ID",
      description = "The metric (see 'list'). The default for points is l2.")
  private @Nullable String metric;

  @Option(
      names = "--index",
      paramLabel = "ID",
      description = "The structure (see 'list'). The default is vp.")
  private @Nullable String index;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A parameter of the structure. May be repeated.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For the random choices in building. The default is 1.")
  private @Nullable Long seed;

  @Option(names = "--at", paramLabel = "VALUE", description = "The query, such as 0.3,0.4.")
  private @Nullable String at;

  @Option(
      names = "--at-row",
      paramLabel = "N",
      description = "The query is the object in this row.")
  private @Nullable Integer atRow;

  @Mixin private QueryOptions query = new QueryOptions();

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description = "best-first (the default), depth-first, paper, or both.")
  private @Nullable String order;

  /** Whether an option names the query object. */
  boolean hasTarget() {
    return at != null || atRow != null;
  }

  Scenario scenario(Consumer<String> notes) {
    if (at != null && atRow != null) {
      throw new InputException("Give only one of --at and --at-row.");
    }
    Imported imported = data.read(file);
    imported.notes().forEach(notes);
    Scenario scenario =
        Scenario.of(imported.data(), imported.data().domain().metrics().get(0).id());
    scenario =
        scenario
            .withQuery(query.applyTo(scenario.query()))
            .withLanes(scenario.lanes().stream().map(this::configured).toList());
    if (metric != null) {
      scenario = scenario.withMetric(metric);
    }
    if (seed != null) {
      scenario = scenario.withSeed(seed);
    }
    if (at != null) {
      scenario = scenario.withTarget(new Target.Value(at));
    }
    if (atRow != null) {
      scenario = scenario.withTarget(new Target.Row(atRow));
    }
    if (order == null) {
      return scenario;
    }
    return order.equals("both")
        ? scenario.inBothOrders()
        : scenario.withLanes(
            List.of(
                scenario
                    .lanes()
                    .get(0)
                    .withOrder(Choice.parse(Order.class, "--order, unless it is both,", order))));
  }

  private Lane configured(Lane base) {
    Lane lane =
        index == null || index.equals(base.structure().id()) ? base : Lane.of(index, base.order());
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      lane = lane.with(setting.getKey(), setting.getValue());
    }
    return lane;
  }
}
