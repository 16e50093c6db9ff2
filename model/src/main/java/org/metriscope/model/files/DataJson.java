package org.metriscope.model.files;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.data.Domain;
import org.metriscope.model.data.Edit;
import org.metriscope.model.data.Generated;
import org.metriscope.model.data.Source;
import org.metriscope.model.data.Vectors;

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
    json.put("name", data.name()).put("kind", "points");
    ((Vectors) data.domain()).axes().forEach(json.putArray("axes")::add);
    ArrayNode objects = json.put("lastRow", data.lastRow()).putArray("objects");
    for (int object = 0; object < data.size(); object++) {
      objects
          .addArray()
          .add(data.row(object))
          .add(data.entries().get(object).label())
          .add(data.text(object));
    }
    return json;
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
    json.only("name", "kind", "axes", "lastRow", "objects");
    if (!json.at("kind").text().equals("points")) {
      throw json.at("kind").error("this must be points");
    }
    return objects(json, new Vectors(json.at("axes").items().stream().map(Json::text).toList()));
  }

  private static <T> Dataset<T> objects(Json json, Domain<T> domain) {
    List<Dataset.Entry<T>> entries = new ArrayList<>();
    int row = 0;
    for (Json object : json.at("objects").items()) {
      List<Json> parts = object.items();
      if (parts.size() != 3) {
        throw object.error("an object is a list of its row, its label and its value");
      }
      row = parts.get(0).whole(row + 1, Dataset.MOST_ROW_NUMBER);
      entries.add(
          new Dataset.Entry<>(
              row, parts.get(1).text(), object.checked(() -> domain.parse(parts.get(2).text()))));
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
