package org.metriscope.app.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.Choice;
import org.metriscope.model.InputException;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Edit;
import org.metriscope.model.disk.CostModel;
import org.metriscope.model.files.Imported;
import org.metriscope.model.files.ScenarioFile;
import org.metriscope.model.files.TextFile;
import org.metriscope.model.scenario.Document;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Phase;
import org.metriscope.model.scenario.Projection;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.scenario.View;
import org.metriscope.model.search.Order;
import org.metriscope.views.images.ImageFolder;
import org.metriscope.views.words.Findings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A file and options, which together make a scenario. */
final class Setup {
  @Parameters(
      paramLabel = "FILE",
      description = "A scenario, which options override, or a data file.")
  private Path file = Path.of("");

  @Mixin private DataOptions data = new DataOptions();

  @Option(
      names = "--layout",
      paramLabel = "METHOD",
      description = "For data that is not planar: auto (the default), pca, mds or fastmap.")
  private @Nullable String layout;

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

  @Option(
      names = "--at",
      paramLabel = "VALUE",
      description = "The query: 0.3,0.4, LAT,LON, a word, a matrix's label, or an image.")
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

  @Option(names = "--versus", paramLabel = "ID", description = "A structure for a second stage.")
  private @Nullable String versus;

  @Option(
      names = "--versus-set",
      paramLabel = "NAME=VALUE",
      description = "A parameter of the second stage's structure.")
  private Map<String, String> versusSettings = new LinkedHashMap<>();

  @Option(
      names = "--phase",
      paramLabel = "PHASE",
      description =
          "The steps that figures show: search (the default), build, or update for the last edit.")
  private @Nullable String phase;

  @Option(
      names = "--edits",
      paramLabel = "FILE",
      description = "Applied in order before the query: '+ VALUE' inserts, and '- ROW' deletes.")
  private @Nullable Path edits;

  @Option(
      names = "--cost",
      paramLabel = "NAME=NANOSECONDS",
      description =
          "For simulated time: distance, comparison, sequential or random. May be repeated.")
  private Map<String, Double> costs = new LinkedHashMap<>();

  /** Whether an option asks for two stages. */
  boolean asksForTwo() {
    return versus != null || "both".equals(order);
  }

  /** Whether an option names the query object. */
  boolean hasTarget() {
    return at != null || atRow != null;
  }

  /**
   * A data file is shown at its last step. So is a scenario that options have changed, since its
   * own step would mean something else.
   */
  Document document(Consumer<String> notes) {
    Document read = ScenarioFile.isOne(file) ? ScenarioFile.read(file) : fromData(notes);
    if (ScenarioFile.isOne(file) && data.areGiven()) {
      throw new InputException(
          file
              + " is a scenario, which holds its own data. Options such as --columns are for data files.");
    }
    Scenario scenario = withLanes(overridden(edited(read.scenario())));
    Findings.warnings(scenario.data().load(), scenario.metric()).forEach(notes);
    return read.with(
        scenario,
        scenario.equals(read.scenario()) ? read.view() : read.view().withStep(Integer.MAX_VALUE));
  }

  private Document fromData(Consumer<String> notes) {
    Imported imported = data.read(file);
    notes.accept(imported.data().name() + " is read as " + imported.reading() + ".");
    imported.notes().forEach(notes);
    return Document.of(
        Scenario.of(imported.data(), imported.data().domain().kind().metrics().get(0).id()),
        View.START.withStep(Integer.MAX_VALUE));
  }

  /** Each edit is checked on its line, so that a bad one is named and none is applied. */
  private Scenario edited(Scenario base) {
    if (edits == null) {
      return base;
    }
    Dataset<?> before = base.data().load().edited(base.edits());
    Set<Integer> deleted = new HashSet<>();
    AtomicInteger lastRow = new AtomicInteger(before.lastRow());
    return base.withEdits(
        TextFile.readLines(
            edits,
            line -> {
              Edit edit = Edit.parse(line, text -> ImageFolder.checkedValue(text, before));
              if (!(edit instanceof Edit.Delete delete)) {
                lastRow.incrementAndGet();
              } else if (!(before.hasRow(delete.row())
                      || (delete.row() > before.lastRow() && delete.row() <= lastRow.get()))
                  || !deleted.add(delete.row())) {
                throw new InputException("There is no row " + delete.row() + " to delete.");
              }
              return edit;
            }));
  }

  private Scenario overridden(Scenario base) {
    CostModel model = base.costs();
    for (Map.Entry<String, Double> cost : costs.entrySet()) {
      model = model.with(cost.getKey(), cost.getValue());
    }
    if (at != null && atRow != null) {
      throw new InputException("Give only one of --at and --at-row.");
    }
    return new Scenario(
        base.data(),
        base.edits(),
        data.metricOr(base.metric()),
        seed != null ? seed : base.seed(),
        base.lanes(),
        query.applyTo(base.query()),
        at != null
            ? ImageFolder.target(at, base.data().load())
            : atRow != null ? new Target.Row(atRow) : base.at(),
        phase != null ? Choice.parse(Phase.class, "--phase", phase) : base.phase(),
        layout != null ? Choice.parse(Projection.class, "--layout", layout) : base.projection(),
        model);
  }

  private Scenario withLanes(Scenario base) {
    Scenario scenario = base.withFirstLane(lane -> configured(lane, index, settings));
    if (versus != null && "both".equals(order)) {
      throw new InputException(
          "There are two stages at most: give only one of --versus and --order both.");
    }
    if (order != null) {
      scenario =
          order.equals("both")
              ? scenario.inBothOrders()
              : scenario.inOrder(Choice.parse(Order.class, "--order, unless it is both,", order));
    }
    if (versus != null) {
      scenario = scenario.withLanes(List.of(scenario.lanes().get(0), scenario.lanes().get(0)));
    }
    if (scenario.lanes().size() == 1 && !versusSettings.isEmpty()) {
      throw new InputException("--versus-set needs a second stage: add --versus.");
    }
    return scenario.lanes().size() == 1
        ? scenario
        : scenario.withLane(1, configured(scenario.lanes().get(1), versus, versusSettings));
  }

  private static Lane configured(
      Lane base, @Nullable String structure, Map<String, String> values) {
    Lane lane =
        structure == null || structure.equals(base.structure().id())
            ? base
            : Lane.of(structure, base.order());
    for (Map.Entry<String, String> setting : values.entrySet()) {
      lane = lane.with(setting.getKey(), setting.getValue());
    }
    return lane;
  }
}
