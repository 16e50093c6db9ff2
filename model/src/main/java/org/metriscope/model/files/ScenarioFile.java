package org.metriscope.model.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.metriscope.model.build.Settings;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Edit;
import org.metriscope.model.data.Source;
import org.metriscope.model.disk.CostModel;
import org.metriscope.model.scenario.Document;
import org.metriscope.model.scenario.Labelling;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.scenario.Phase;
import org.metriscope.model.scenario.Pictures;
import org.metriscope.model.scenario.Projection;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.scenario.Target;
import org.metriscope.model.scenario.View;
import org.metriscope.model.search.Order;
import org.metriscope.model.search.Query;
import org.metriscope.model.structure.Catalogue;

/** Reads and writes scenario files. Their format is described in docs/scenarios.md. */
public final class ScenarioFile {
  private static final String FORMAT = "metriscope-scenario";
  private static final int VERSION = 1;

  private ScenarioFile() {}

  /** Whether a file is meant as a scenario rather than as data, by its name or by how it begins. */
  public static boolean isOne(Path file) {
    if (TextFile.nameOf(file).toLowerCase(Locale.ROOT).endsWith(".json")) {
      return true;
    }
    try (InputStream in =
        Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
      return new String(in.readNBytes(400), UTF_8).replace("\0", "").contains('"' + FORMAT + '"');
    } catch (IOException unreadable) {
      return false;
    }
  }

  public static Document read(Path file) {
    return parse(TextFile.nameOf(file), TextFile.read(file));
  }

  public static void write(Document document, Path file) {
    String text = text(document);
    TextFile.requireRoom(text.length(), "A scenario with this data could not be opened again: it");
    SafeFile.write(file, text);
  }

  public static String text(Document document) {
    ObjectNode json =
        Json.start(FORMAT, VERSION).put("title", document.title()).put("about", document.about());
    writeView(document.view(), json.putObject("view"));
    return Json.write(write(document.scenario(), json));
  }

  /** Adds a scenario's fields to an object. The data comes last, since it may be long. */
  public static ObjectNode write(Scenario scenario, ObjectNode json) {
    json.put("metric", scenario.metric())
        .put("seed", scenario.seed())
        .put("phase", scenario.phase().id())
        .put("layout", scenario.projection().id());
    ObjectNode costs = json.putObject("costs");
    CostModel.NAMES.forEach(name -> costs.put(name, scenario.costs().get(name)));
    ArrayNode stages = json.putArray("stages");
    scenario.lanes().forEach(lane -> writeLane(lane, stages.addObject()));
    ObjectNode query = writeQuery(scenario.query(), json.putObject("query"));
    if (scenario.at() instanceof Target.Value value) {
      query.put("at", value.text());
    } else if (scenario.at() instanceof Target.Row row) {
      query.put("atRow", row.row());
    }
    DataJson.writeEdits(scenario.edits(), json.putArray("edits"));
    return json.set("data", DataJson.write(scenario.data()));
  }

  /** Defaults are written out too, so that a later change of default cannot change a saved file. */
  private static void writeLane(Lane lane, ObjectNode json) {
    ObjectNode settings =
        json.put("structure", lane.structure().id())
            .put("order", lane.order().id())
            .putObject("settings");
    lane.structure()
        .parameters()
        .forEach(parameter -> settings.put(parameter.name(), lane.settings().text(parameter)));
  }

  private static ObjectNode writeQuery(Query query, ObjectNode json) {
    return json.put("kind", query.kind().id())
        .put("k", query.k())
        .put("range", query.range())
        .put("minDistance", query.minDistance())
        .put(
            "maxDistance",
            Double.isFinite(query.maxDistance()) ? Double.valueOf(query.maxDistance()) : null)
        .put("epsilon", query.epsilon());
  }

  private static void writeView(View view, ObjectNode json) {
    json.put("step", view.step())
        .put("pictures", view.pictures().id())
        .put("labels", view.labels().id())
        .put("levels", view.depth() < 0 ? null : Integer.valueOf(view.depth()));
    view.frame().forEach(json.putArray("frame")::add);
    view.axisRows().forEach(json.putArray("axisRows")::add);
  }

  public static Document parse(String name, String text) {
    Json json =
        Json.parse(name, text, FORMAT, VERSION)
            .only(
                "format", "version", "title", "about", "view", "metric", "seed", "phase", "layout",
                "costs", "stages", "query", "edits", "data");
    return new Document(
        json.at("title").or("", Json::text),
        json.at("about").or("", Json::text),
        scenario(json),
        view(json.at("view")));
  }

  /** Reads a scenario's fields, and checks that they agree with its data. */
  public static Scenario scenario(Json json) {
    Source source = DataJson.read(json.at("data"));
    List<Edit> edits = json.at("edits").items().stream().map(DataJson::readEdit).toList();
    Dataset<?> data = json.at("edits").checked(() -> source.load().edited(edits));
    String metric = json.at("metric").or(data.domain().kind().metrics().get(0).id(), Json::text);
    json.at("metric").checked(() -> data.space(metric));
    Json query =
        json.at("query")
            .only("kind", "k", "range", "minDistance", "maxDistance", "epsilon", "at", "atRow");
    Target at =
        query.at("atRow").exists()
            ? new Target.Row(query.at("atRow").whole(1, Integer.MAX_VALUE))
            : query.at("at").exists() ? new Target.Value(query.at("at").text()) : null;
    if (at != null) {
      query.checked(() -> data.domain().parse(at.valueIn(data)));
    }
    List<Lane> lanes =
        json.at("stages").items().stream()
            .map(stage -> lane(stage.only("structure", "order", "settings")))
            .toList();
    return json.at("stages")
        .checked(
            () ->
                new Scenario(
                    source,
                    edits,
                    metric,
                    json.at("seed").or(1L, Json::whole),
                    lanes,
                    query(query),
                    at,
                    json.at("phase").or(Phase.SEARCH, phase -> phase.choice(Phase.class)),
                    json.at("layout")
                        .or(Projection.AUTO, layout -> layout.choice(Projection.class)),
                    costs(json.at("costs"))));
  }

  public static CostModel costs(Json json) {
    CostModel costs = CostModel.DIGOUT;
    for (Map.Entry<String, Json> cost : json.fields().entrySet()) {
      CostModel before = costs;
      costs = json.checked(() -> before.with(cost.getKey(), cost.getValue().number()));
    }
    return costs;
  }

  public static Lane lane(Json json) {
    Map<String, String> settings = new HashMap<>();
    json.at("settings").fields().forEach((name, value) -> settings.put(name, value.text()));
    return json.checked(
        () ->
            new Lane(
                Catalogue.find(json.at("structure").text()),
                new Settings(settings),
                json.at("order").or(Order.BEST_FIRST, order -> order.choice(Order.class))));
  }

  public static Query query(Json json) {
    return json.checked(
        () ->
            new Query(
                json.at("kind").or(Query.Kind.NEAREST, kind -> kind.choice(Query.Kind.class)),
                json.at("k").or(1, k -> k.whole(1, Integer.MAX_VALUE)),
                json.at("range").or(0.0, Json::number),
                json.at("minDistance").or(0.0, Json::number),
                json.at("maxDistance").or(Double.POSITIVE_INFINITY, Json::number),
                json.at("epsilon").or(0.0, Json::number)));
  }

  private static View view(Json json) {
    json.only("step", "pictures", "labels", "levels", "frame", "axisRows");
    return json.checked(
        () ->
            new View(
                json.at("step").or(0, step -> step.whole(0, Integer.MAX_VALUE)),
                json.at("frame").items().stream().map(Json::number).toList(),
                json.at("levels").or(-1, levels -> levels.whole(0, 1000)),
                json.at("labels").or(Labelling.STEP, labels -> labels.choice(Labelling.class)),
                json.at("pictures").or(Pictures.PLANE, pictures -> pictures.choice(Pictures.class)),
                json.at("axisRows").items().stream()
                    .map(row -> row.whole(1, Integer.MAX_VALUE))
                    .toList()));
  }
}
