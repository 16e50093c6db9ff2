package org.metriscope.model.files;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.metriscope.model.Choice;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;

/**
 * A place in a JSON file. Each accessor checks what is there, and an error names the file and the
 * place.
 */
public final class Json {
  private static final int LONGEST_LINE = 100;

  private final String file;
  private final String place;
  private final JsonNode node;

  private Json(String file, String place, JsonNode node) {
    this.file = file;
    this.place = place;
    this.node = node;
  }

  /** The root of a file that must be of one format, in a version no later than this program's. */
  public static Json parse(String file, String text, String format, int newestVersion) {
    Json root = new Json(file, "", tree(file, text));
    if (!root.node.path("format").asText().equals(format)) {
      throw new InputException(file + " is JSON, but its \"format\" is not \"" + format + "\".");
    }
    int version = root.at("version").whole(1, Integer.MAX_VALUE);
    if (version > newestVersion) {
      throw new InputException(
          file
              + " has format version "
              + version
              + ", but this Metriscope reads up to version "
              + newestVersion
              + ". Use a newer Metriscope.");
    }
    return root;
  }

  private static JsonNode tree(String file, String text) {
    try {
      return new ObjectMapper()
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(text);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new InputException(
          file
              + (at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr())
              + ": the file is damaged or cut short; it is not valid JSON.",
          e);
    }
  }

  /** A new file's root. */
  public static ObjectNode start(String format, int version) {
    return JsonNodeFactory.instance.objectNode().put("format", format).put("version", version);
  }

  /** Text that is easy to read and to compare: what fits on a line stays on one. */
  public static String write(JsonNode root) {
    StringBuilder text = new StringBuilder();
    write(root, "", text);
    return text.append('\n').toString();
  }

  private static void write(JsonNode node, String indent, StringBuilder text) {
    if (!node.isContainerNode()) {
      text.append(node.isDouble() ? Decimals.exact(node.doubleValue()) : node.toString());
      return;
    }
    boolean isFlat =
        !indent.isEmpty()
            && node.size() <= 12
            && node.valueStream().noneMatch(JsonNode::isContainerNode)
            && (node.isArray() || node.toString().length() < LONGEST_LINE);
    Iterator<String> names = node.fieldNames();
    String separator = isFlat ? "" : "\n" + indent + "  ";
    text.append(node.isArray() ? '[' : '{');
    for (JsonNode child : node) {
      text.append(separator)
          .append(node.isArray() ? "" : JsonNodeFactory.instance.textNode(names.next()) + ": ");
      write(child, indent + "  ", text);
      separator = isFlat ? ", " : ",\n" + indent + "  ";
    }
    text.append(isFlat ? "" : "\n" + indent).append(node.isArray() ? ']' : '}');
  }

  public Json at(String name) {
    require(node.isObject() || !exists(), "an object");
    return new Json(file, place.isEmpty() ? name : place + "." + name, node.path(name));
  }

  public boolean exists() {
    return !node.isMissingNode() && !node.isNull();
  }

  /** Refuses any other field, so that a misspelt one is not passed over in silence. */
  public Json only(String... names) {
    fields().keySet().stream()
        .filter(name -> !List.of(names).contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw at(name).error("there is no such field; there are " + String.join(", ", names));
            });
    return this;
  }

  /** An object's fields in order; none if it is absent. */
  public Map<String, Json> fields() {
    require(node.isObject() || !exists(), "an object");
    Map<String, Json> fields = new LinkedHashMap<>();
    node.fieldNames().forEachRemaining(name -> fields.put(name, at(name)));
    return fields;
  }

  /** A list's items; none if it is absent. */
  public List<Json> items() {
    require(node.isArray() || !exists(), "a list");
    return IntStream.range(0, node.size())
        .mapToObj(i -> new Json(file, place + "[" + i + "]", node.get(i)))
        .toList();
  }

  /** Text, or a number or truth value as it is written. */
  public String text() {
    require(node.isValueNode() && exists(), "text");
    return node.asText();
  }

  public double number() {
    require(node.isNumber() && Double.isFinite(node.doubleValue()), "a number");
    return node.doubleValue();
  }

  public long whole() {
    require(node.isIntegralNumber() && node.canConvertToLong(), "a whole number");
    return node.longValue();
  }

  public int whole(int least, int most) {
    require(
        whole() >= least && whole() <= most,
        "a whole number from " + Decimals.count(least) + " to " + Decimals.count(most));
    return node.intValue();
  }

  public boolean truth() {
    require(node.isBoolean(), "true or false");
    return node.booleanValue();
  }

  public <C extends Enum<C> & Choice> C choice(Class<C> type) {
    return checked(() -> Choice.parse(type, "It", text()));
  }

  /** What is there, or the fallback if nothing is. */
  public <T> T or(T fallback, Function<Json, T> reader) {
    return exists() ? reader.apply(this) : fallback;
  }

  /** Makes a value from what is here. If it is refused, the error names this place. */
  public <T> T checked(Supplier<T> maker) {
    try {
      return maker.get();
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      throw message.startsWith(file + ", at ") ? e : new InputException(prefix() + message, e);
    }
  }

  private void require(boolean holds, String what) {
    if (!holds) {
      throw error(exists() ? "this must be " + what : "this is missing; it must be " + what);
    }
  }

  public InputException error(String problem) {
    return new InputException(prefix() + problem + ".");
  }

  private String prefix() {
    return file + ", at " + (place.isEmpty() ? "the top" : place) + ": ";
  }
}
