package org.metriscope.app.window;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import org.kordamp.ikonli.feather.Feather;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.data.DataKind;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Generated;
import org.metriscope.model.data.MetricOption;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.experiment.Experiment;
import org.metriscope.model.experiment.Measure;
import org.metriscope.model.experiment.Sweep;
import org.metriscope.model.experiment.Workload;
import org.metriscope.model.files.TextFile;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.panel.Form;
import org.metriscope.views.words.Names;

/** The fields that set an experiment up: data, structures, queries, sweep and measures. */
final class ExperimentForm extends ScrollPane {
  private static final String FILE = "A file…";
  private static final Map<String, List<String>> USUAL_VALUES =
      Map.of(
          "radius",
          List.of("0.1", "0.2", "0.3"),
          "k",
          List.of("1", "10", "100"),
          "size",
          List.of("1000", "3000", "10000"),
          "dimension",
          List.of("2", "5", "10", "20"));

  private final ExperimentDraft draft;
  private final Explorer explorer;
  private final FilePicker picker;

  ExperimentForm(ExperimentDraft draft, Explorer explorer, FilePicker picker) {
    this.draft = draft;
    this.explorer = explorer;
    this.picker = picker;
    setHbarPolicy(ScrollBarPolicy.NEVER);
    setMinWidth(345);
    draft.experiment().subscribe(experiment -> fill());
  }

  private void fill() {
    Experiment experiment = draft.experiment().getValue();
    Form form = new Form();
    addData(form, experiment);
    addStructures(form, experiment);
    addQueries(form, experiment);
    addSweep(form, experiment);
    addMeasures(form, experiment);
    double scrolled = getVvalue();
    setContent(form);
    setVvalue(scrolled);
  }

  /** For a control with no place of its own for a complaint. */
  private void edit(Consumer<ObjectNode> change) {
    try {
      draft.edit(change);
      explorer.notices.clearProblem();
    } catch (InputException refused) {
      explorer.notices.failed(refused);
      fill();
    }
  }

  private void addWhole(
      Form form, String name, int value, int most, BiConsumer<ObjectNode, Integer> put) {
    form.addText(
        name,
        "",
        String.valueOf(value),
        text ->
            draft.edit(
                json -> put.accept(json, new Parameter.Whole(name, 1, most, 1, "").parse(text))));
  }

  private void addData(Form form, Experiment experiment) {
    Experiment.Data data = experiment.data();
    Path file = data.file();
    String shown = file != null ? TextFile.nameOf(file) : requireNonNull(data.shape()).title();
    form.addChoice(
        "Data",
        "",
        Stream.concat(
                Arrays.stream(Generated.Shape.values()).map(Generated.Shape::title),
                Stream.of(shown, FILE))
            .distinct()
            .toList(),
        name -> name,
        shown,
        name -> {
          if (name.equals(FILE)) {
            picker.toOpen().ifPresentOrElse(this::useFile, this::fill);
          }
          Arrays.stream(Generated.Shape.values())
              .filter(shape -> shape.title().equals(name))
              .forEach(
                  shape ->
                      edit(
                          json ->
                              json.putObject("data")
                                  .put("generator", shape.id())
                                  .put("size", file != null ? 10_000 : data.size())
                                  .put("dimension", file != null ? 2 : data.dimension())));
        });
    if (!experiment.sweep().of().equals("size")) {
      addWhole(
          form,
          file != null ? "Most objects" : "Objects",
          data.size(),
          Dataset.MOST_OBJECTS,
          (json, size) -> json.withObjectProperty("data").put("size", size));
    }
    if (file == null && !experiment.sweep().of().equals("dimension")) {
      addWhole(
          form,
          "Dimension",
          data.dimension(),
          Vectors.MOST_DIMENSIONS,
          (json, dimension) -> json.withObjectProperty("data").put("dimension", dimension));
    }
    Stream<String> metrics =
        Arrays.stream(DataKind.values())
            .filter(kind -> kind == DataKind.POINTS || (file != null && kind != DataKind.IMAGES))
            .flatMap(kind -> kind.metrics().stream())
            .map(MetricOption::id)
            .filter(id -> !id.contains(":"));
    form.addChoice(
        "Metric",
        "",
        Stream.concat(metrics, Stream.of(experiment.metric())).distinct().toList(),
        id -> id,
        experiment.metric(),
        id -> edit(json -> json.put("metric", id)));
  }

  private void useFile(Path file) {
    edit(
        json -> {
          json.putObject("data").put("file", file.toAbsolutePath().toString());
          json.withObjectProperty("queries").remove(List.of("from", "volume"));
          if (json.at("/sweep/of").asText().equals("dimension")) {
            sweep(json, "size", requireNonNull(USUAL_VALUES.get("size")));
          }
        });
  }

  private void addStructures(Form form, Experiment experiment) {
    Button add = new Button("Add…");
    add.setOnAction(
        event ->
            StructurePicker.open(
                add,
                false,
                explorer.view.theme.get(),
                chosen ->
                    edit(
                        json -> {
                          String id = chosen.orElseThrow().id();
                          ObjectNode added =
                              json.withArrayProperty("structures").addObject().put("structure", id);
                          if (experiment.entrants().stream()
                              .anyMatch(entrant -> entrant.name().equals(id))) {
                            added.put("name", id + " " + (experiment.entrants().size() + 1));
                          }
                        })));
    form.addControl("Structures", "", add);
    for (int i = 0; i < experiment.entrants().size(); i++) {
      int place = i;
      Button remove =
          Controls.iconButton(
              Feather.X,
              "remove-" + place,
              "Remove this structure",
              () -> edit(json -> json.withArrayProperty("structures").remove(place)));
      Button settings =
          Controls.iconButton(Feather.SLIDERS, "entrant-" + place, "Its parameters", () -> {});
      settings.setOnAction(event -> Gear.open(settings, popup -> fillSettings(popup, place)));
      form.add(
          Controls.row(
              4,
              Controls.label(experiment.entrants().get(place).name()),
              Controls.spacer(),
              Controls.styled(settings, "tool"),
              Controls.styled(remove, "tool")));
    }
  }

  /** A changed structure loses its given name, which might now be false. */
  private void fillSettings(Form form, int place) {
    Lane lane = draft.experiment().getValue().entrants().get(place).lane();
    Function<ObjectNode, ObjectNode> entry =
        json -> ((ObjectNode) json.get("structures").get(place)).without("name");
    for (Parameter<?> parameter : lane.structure().parameters()) {
      form.addParameter(
          parameter,
          lane.settings().text(parameter),
          value ->
              edit(
                  json ->
                      entry
                          .apply(json)
                          .withObjectProperty("settings")
                          .put(parameter.name(), value)));
    }
    form.addChoice(
        "order",
        "",
        List.of(Order.values()),
        Names::of,
        lane.order(),
        order -> edit(json -> entry.apply(json).put("order", order.id())));
  }

  private void addQueries(Form form, Experiment experiment) {
    Query query = experiment.workload().query();
    boolean isRange = query.kind() == Query.Kind.RANGE;
    if (!experiment.sweep().of().equals("radius")) {
      form.addChoice(
          "Query",
          "",
          Arrays.stream(Query.Kind.values())
              .filter(kind -> kind != Query.Kind.RANGE || !experiment.sweep().of().equals("k"))
              .toList(),
          Query.Kind::id,
          query.kind(),
          kind -> edit(json -> json.withObjectProperty("queries").put("kind", kind.id())));
    }
    if (isRange && !experiment.sweep().of().equals("radius")) {
      form.addText(
          "Range",
          experiment.workload().volume() > 0
              ? "Until one is typed, it is that of a cube of volume "
                  + Decimals.exact(experiment.workload().volume())
                  + "."
              : "",
          experiment.workload().volume() > 0 ? "" : Decimals.exact(query.range()),
          text ->
              draft.edit(
                  json ->
                      json.withObjectProperty("queries")
                          .put("range", Decimals.parse(text))
                          .remove("volume")));
    } else if (!isRange && !experiment.sweep().of().equals("k")) {
      addWhole(
          form,
          "k",
          query.k(),
          Dataset.MOST_OBJECTS,
          (json, k) -> json.withObjectProperty("queries").put("k", k));
    }
    addWhole(
        form,
        "Queries",
        experiment.workload().count(),
        100_000,
        (json, count) -> json.withObjectProperty("queries").put("count", count));
    if (experiment.data().file() == null) {
      form.addChoice(
          "Drawn",
          "",
          List.of(Workload.Origin.values()),
          from -> from == Workload.Origin.DATA ? "like the data" : "uniformly",
          experiment.workload().from(),
          from -> edit(json -> json.withObjectProperty("queries").put("from", from.id())));
    }
  }

  private void addSweep(Form form, Experiment experiment) {
    Map<String, List<String>> choices = new LinkedHashMap<>();
    Sweep.SETTINGS.stream()
        .filter(name -> experiment.data().file() == null || !name.equals("dimension"))
        .forEach(name -> choices.put(name, requireNonNull(USUAL_VALUES.get(name))));
    experiment.entrants().stream()
        .flatMap(entrant -> entrant.lane().structure().parameters().stream())
        .filter(parameter -> !(parameter instanceof Parameter.Rows))
        .forEach(
            parameter -> choices.putIfAbsent(Sweep.nameFor(parameter), usualValues(parameter)));
    form.addChoice(
        "Sweep",
        "",
        List.copyOf(choices.keySet()),
        name -> name,
        experiment.sweep().of(),
        name -> edit(json -> sweep(json, name, requireNonNull(choices.get(name)))));
    form.addText(
        "Values",
        "",
        String.join(" ", experiment.sweep().values()),
        text ->
            draft.edit(
                json ->
                    sweep(
                        json,
                        experiment.sweep().of(),
                        Pattern.compile("[;\\s]+|,\\s*").splitAsStream(text.strip()).toList())));
  }

  private static List<String> usualValues(Parameter<?> parameter) {
    if (parameter instanceof Parameter.Whole whole) {
      return IntStream.of(1, 2, 4)
          .map(factor -> Math.min(whole.max(), Math.max(1, whole.byDefault()) * factor))
          .distinct()
          .mapToObj(String::valueOf)
          .toList();
    }
    return parameter instanceof Parameter.OneOf<?> oneOf
        ? oneOf.choices()
        : List.of(parameter.defaultText());
  }

  /** A radius needs a range query, and k any other. */
  private static void sweep(ObjectNode json, String of, List<String> values) {
    values.forEach(json.putObject("sweep").put("of", of).putArray("values")::add);
    if (of.equals("radius")
        || (of.equals("k") && json.at("/queries/kind").asText().equals("range"))) {
      json.withObjectProperty("queries").put("kind", of.equals("k") ? "nearest" : "range");
    }
  }

  private void addMeasures(Form form, Experiment experiment) {
    addWhole(form, "Seeds", experiment.seeds(), 100, (json, seeds) -> json.put("seeds", seeds));
    form.addNote("Measure", "strong");
    for (Measure measure : Measure.values()) {
      CheckBox box = new CheckBox(measure.title());
      box.setId("measure-" + measure.id());
      box.setSelected(experiment.measures().contains(measure));
      box.setOnAction(
          event ->
              edit(
                  json ->
                      Arrays.stream(Measure.values())
                          .filter(
                              other ->
                                  other == measure
                                      ? box.isSelected()
                                      : experiment.measures().contains(other))
                          .map(Measure::id)
                          .forEach(json.putArray("measures")::add)));
      form.add(box);
    }
  }
}
