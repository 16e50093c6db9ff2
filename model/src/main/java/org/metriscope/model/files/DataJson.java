package org.metriscope.model.files;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.metriscope.model.Decimals;
import org.metriscope.model.data.DataKind;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.DistanceMatrix;
import org.metriscope.model.data.Domain;
import org.metriscope.model.data.Edit;
import org.metriscope.model.data.Generated;
import org.metriscope.model.data.Images;
import org.metriscope.model.data.Places;
import org.metriscope.model.data.Scaling;
import org.metriscope.model.data.Source;
import org.metriscope.model.data.Vectors;
import org.metriscope.model.data.Words;

/**
 * A scenario's data and edits in JSON: the generator if there is one, and else the objects
 * themselves.
 */
public final class DataJson {
  private DataJson() {}

  public static ObjectNode write(Source source) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    if (source instanceof Generated generated) {
      return json.put("generator", generated.shape().id())
          .put("size", generated.size())
          .put("dimension", generated.dimension())
          .put("seed", generated.seed());
    }
    Dataset<?> data = source.load();
    writeDomain(
        data.domain(), json.put("name", data.name()).put("kind", data.domain().kind().id()));
    ArrayNode objects = json.put("lastRow", data.lastRow()).putArray("objects");
    for (int object = 0; object < data.size(); object++) {
      Dataset.Entry<?> entry = data.entries().get(object);
      ArrayNode parts =
          objects.addArray().add(entry.row()).add(entry.label()).add(data.text(object));
      if (!entry.group().isEmpty()) {
        parts.add(entry.group());
      }
    }
    return json;
  }

  private static void writeDomain(Domain<?> domain, ObjectNode json) {
    if (domain instanceof Vectors vectors) {
      vectors.axes().forEach(json.putArray("axes")::add);
      if (vectors.scaling().method() != Scaling.Method.NONE) {
        json.put("scale", vectors.scaling().method().id());
      }
    } else if (domain instanceof DistanceMatrix matrix) {
      matrix.names().forEach(json.putArray("names")::add);
      ArrayNode rows = json.putArray("distances");
      matrix
          .rows()
          .forEach(
              row -> rows.add(Arrays.stream(row).mapToObj(Decimals::exact).collect(joining(","))));
    }
  }

  public static Source read(Json json) {
    if (json.at("generator").exists()) {
      json.only("generator", "size", "dimension", "seed");
      return json.checked(
          () ->
              new Generated(
                  json.at("generator").choice(Generated.Shape.class),
                  json.at("size").whole(0, Dataset.MOST_OBJECTS),
                  json.at("dimension").or(2, at -> at.whole(1, Vectors.MOST_DIMENSIONS)),
                  json.at("seed").or(1L, Json::whole)));
    }
    json.only("name", "kind", "axes", "scale", "names", "distances", "lastRow", "objects");
    return switch (json.at("kind").choice(DataKind.class)) {
      case POINTS ->
          scaled(
              objects(json, new Vectors(texts(json.at("axes")), Scaling.NONE)),
              texts(json.at("axes")),
              json.at("scale")
                  .or(Scaling.Method.NONE, scale -> scale.choice(Scaling.Method.class)));
      case WORDS -> objects(json, new Words());
      case GEO -> objects(json, new Places());
      case IMAGES -> objects(json, new Images());
      case MATRIX ->
          objects(
              json,
              json.at("distances")
                  .checked(
                      () ->
                          new DistanceMatrix(
                              texts(json.at("names")),
                              texts(json.at("distances")).stream()
                                  .map(
                                      row ->
                                          Stream.of(row.split(",", -1))
                                              .mapToDouble(Decimals::parse)
                                              .toArray())
                                  .toList())));
    };
  }

  private static List<String> texts(Json list) {
    return list.items().stream().map(Json::text).toList();
  }

  private static Dataset<double[]> scaled(
      Dataset<double[]> data, List<String> axes, Scaling.Method method) {
    return new Dataset<>(
        data.name(),
        new Vectors(axes, Scaling.of(method, data.values())),
        data.entries(),
        data.lastRow());
  }

  private static <T> Dataset<T> objects(Json json, Domain<T> domain) {
    List<Dataset.Entry<T>> entries = new ArrayList<>();
    int row = 0;
    for (Json object : json.at("objects").items()) {
      List<Json> parts = object.items();
      if (parts.size() != 3 && parts.size() != 4) {
        throw object.error(
            "an object is a list of its row, its label, its value and perhaps its class");
      }
      row = parts.get(0).whole(row + 1, Dataset.MOST_ROW_NUMBER);
      entries.add(
          new Dataset.Entry<>(
              row,
              parts.get(1).text(),
              object.checked(() -> domain.parse(parts.get(2).text())),
              parts.size() > 3 ? parts.get(3).text() : ""));
    }
    int highest = row;
    return new Dataset<>(
        json.at("name").text(),
        domain,
        entries,
        json.at("lastRow").or(highest, at -> at.whole(highest, Dataset.MOST_ROW_NUMBER)));
  }

  static void writeEdits(List<Edit> edits, ArrayNode json) {
    for (Edit edit : edits) {
      if (edit instanceof Edit.Insert insert) {
        json.addObject().put("insert", insert.value());
      } else if (edit instanceof Edit.Move move) {
        json.addObject().put("move", move.row()).put("to", move.value());
      } else if (edit instanceof Edit.Delete delete) {
        json.addObject().put("delete", delete.row());
      }
    }
  }

  static Edit readEdit(Json json) {
    if (json.at("insert").exists()) {
      return new Edit.Insert(json.only("insert").at("insert").text());
    }
    if (json.at("move").exists()) {
      return new Edit.Move(
          json.only("move", "to").at("move").whole(1, Integer.MAX_VALUE), json.at("to").text());
    }
    return new Edit.Delete(
        json.only("insert", "move", "delete").at("delete").whole(1, Integer.MAX_VALUE));
  }
}
