package org.metriscope.model.experiment;

import static java.util.stream.Collectors.joining;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Generated;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.files.Json;
import org.metriscope.model.files.ScenarioFile;
import org.metriscope.model.files.TextFile;
import org.metriscope.model.scenario.Lane;
import org.metriscope.model.search.Order;

/** Reads an experiment's JSON. */
public final class ExperimentFile {
  private static final String FORMAT = "metriscope-experiment";
  private static final int VERSION = 1;
  private static final int MOST_QUERIES = 100_000;
  private static final int MOST_SEEDS = 100;

  private ExperimentFile() {}

  public static Experiment read(Path file) {
    return parse(TextFile.nameOf(file), TextFile.read(file), file.toAbsolutePath());
  }

  /** A data file is sought beside {@code location}. */
  public static Experiment parse(String name, String text, Path location) {
    Json json =
        Json.parse(name, text, FORMAT, VERSION)
            .only(
                "format",
                "version",
                "title",
                "about",
                "data",
                "metric",
                "structures",
                "queries",
                "sweep",
                "measures",
                "seeds",
                "costs",
                "published");
    Json sweep = json.at("sweep").only("of", "values");
    Experiment experiment =
        json.checked(
            () ->
                new Experiment(
                    json.at("title").or(name, Json::text),
                    json.at("about").or("", Json::text),
                    data(json.at("data"), location),
                    json.at("metric").or("l2", Json::text),
                    json.at("structures").items().stream().map(ExperimentFile::entrant).toList(),
                    workload(json.at("queries")),
                    sweep.checked(
                        () ->
                            new Sweep(
                                sweep.at("of").text(),
                                sweep.at("values").items().stream().map(Json::text).toList())),
                    json.at("measures")
                        .or(
                            List.of(Measure.DISTANCES),
                            list ->
                                list.items().stream()
                                    .map(measure -> measure.choice(Measure.class))
                                    .distinct()
                                    .toList()),
                    json.at("seeds").or(3, seeds -> seeds.whole(1, MOST_SEEDS)),
                    ScenarioFile.costs(json.at("costs")),
                    json.at("published").items().stream()
                        .flatMap(ExperimentFile::published)
                        .toList()));
    for (Published figure : experiment.published()) {
      for (Cell cell : List.of(figure.cell(), figure.over().orElse(figure.cell()))) {
        if (!experiment.measures().contains(figure.measure())
            || !experiment.sweep().values().contains(cell.value())
            || experiment.withReference().stream()
                .noneMatch(entrant -> entrant.name().equals(cell.structure()))) {
          throw json.at("published")
              .error(
                  "the experiment does not measure "
                      + figure.measure().id()
                      + " for "
                      + cell.structure()
                      + " at "
                      + cell.value());
        }
      }
    }
    return experiment;
  }

  private static Experiment.Data data(Json json, Path location) {
    if (json.at("file").exists()) {
      try {
        return new Experiment.Data(
            null,
            location.resolveSibling(json.only("file", "size").at("file").text()),
            json.at("size").or(Dataset.MOST_OBJECTS, size -> size.whole(1, Dataset.MOST_OBJECTS)),
            1);
      } catch (InvalidPathException e) {
        throw json.at("file").error("no file can have this name");
      }
    }
    json.only("generator", "size", "dimension");
    return new Experiment.Data(
        json.at("generator").choice(Generated.Shape.class),
        null,
        json.at("size").whole(1, Dataset.MOST_OBJECTS),
        json.at("dimension").or(2, at -> at.whole(1, Vectors.MOST_DIMENSIONS)));
  }

  /** With no name, a structure is called after its settings. */
  private static Experiment.Entrant entrant(Json json) {
    Lane lane = ScenarioFile.lane(json.only("name", "structure", "order", "settings"));
    String described =
        Stream.of(
                Stream.of(lane.structure().id()),
                lane.settings().values().entrySet().stream().map(String::valueOf),
                Stream.of(lane.order()).filter(order -> order != Order.BEST_FIRST).map(Order::id))
            .flatMap(words -> words)
            .collect(joining(" "));
    return new Experiment.Entrant(json.at("name").or(described, Json::text), lane);
  }

  private static Workload workload(Json json) {
    json.only(
        "kind", "k", "range", "minDistance", "maxDistance", "epsilon", "count", "from", "volume");
    return new Workload(
        ScenarioFile.query(json),
        json.at("count").or(100, count -> count.whole(1, MOST_QUERIES)),
        json.at("from").or(Workload.Origin.DATA, from -> from.choice(Workload.Origin.class)),
        json.at("volume").or(0.0, Json::number));
  }

  private static Stream<Published> published(Json json) {
    json.only("source", "measure", "structure", "over", "overAt", "figures", "upTo");
    String structure = json.at("structure").text();
    boolean isRatio = json.at("over").exists() || json.at("overAt").exists();
    return json.at("figures").fields().entrySet().stream()
        .map(
            figure ->
                new Published(
                    json.at("source").text(),
                    json.at("measure")
                        .or(Measure.DISTANCES, measure -> measure.choice(Measure.class)),
                    new Cell(structure, figure.getKey()),
                    Optional.of(
                            new Cell(
                                json.at("over").or(structure, Json::text),
                                json.at("overAt").or(figure.getKey(), Json::text)))
                        .filter(over -> isRatio),
                    figure.getValue().number(),
                    json.at("upTo").or(figure.getValue().number(), Json::number)));
  }
}
