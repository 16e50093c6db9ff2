package org.metriscope.model.data;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metriscope.model.InputException;
import org.metriscope.model.experiment.Measure;

/**
 * Objects known only by name, and a table of the distances between them. An object is its place in
 * the table.
 */
public final class DistanceMatrix implements Domain<Integer> {
  static final List<MetricOption> METRICS =
      List.of(
          new MetricOption(
              "matrix",
              "The table",
              "The distances that the file gives.",
              MetricOption.Axioms.DEPEND_ON_DATA));

  private final List<String> names;
  private final List<double[]> rows;
  private final Map<String, Integer> places = new HashMap<>();

  public DistanceMatrix(List<String> names, List<double[]> rows) {
    this.names =
        names.stream()
            .map(name -> Normalizer.normalize(name.strip(), Normalizer.Form.NFC))
            .toList();
    this.rows = List.copyOf(rows);
    for (String name : this.names) {
      if (places.put(name, places.size()) != null) {
        throw new InputException("Two objects of the table are called '" + name + "'.");
      }
    }
    if (rows.size() != names.size()
        || !rows.stream()
            .allMatch(
                row ->
                    row.length == names.size()
                        && Arrays.stream(row)
                            .allMatch(
                                distance ->
                                    distance >= 0 && distance <= Vectors.LARGEST_COORDINATE))) {
      throw new InputException(
          "A table of distances must have a row and a column for each name, and no negative value.");
    }
  }

  public List<String> names() {
    return names;
  }

  public List<double[]> rows() {
    return rows;
  }

  @Override
  public DataKind kind() {
    return DataKind.MATRIX;
  }

  @Override
  public Integer parse(String text) {
    Integer place = places.get(Normalizer.normalize(text.strip(), Normalizer.Form.NFC));
    if (place == null) {
      throw new InputException(
          "The table has no object '"
              + text
              + "'. It has "
              + names.stream().limit(5).collect(joining(", "))
              + (names.size() > 5 ? ", …" : "."));
    }
    return place;
  }

  @Override
  public String format(Integer object) {
    return names.get(object);
  }

  @Override
  public String name(Integer object) {
    return names.get(object);
  }

  @Override
  public Measure<Integer, Integer> measure(String metric) {
    if (!metric.equals("matrix")) {
      throw kind().unknown(metric);
    }
    return new Measure<>(object -> object, (a, b) -> rows.get(a)[b]);
  }
}
