package org.metriscope.model.files;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metriscope.model.data.DataKind;
import org.metriscope.model.data.Scaling;

/**
 * How to read a file. What is left null or empty is guessed; an empty label or class means none.
 *
 * @param columns the coordinates: header names, numbers from 1, or runs such as 1-64
 */
public record ImportOptions(
    @Nullable DataKind kind,
    @Nullable Delimiter delimiter,
    @Nullable NumberStyle decimal,
    @Nullable Boolean header,
    List<String> columns,
    @Nullable String label,
    @Nullable String group,
    Scaling.Method scale) {
  public static final ImportOptions GUESS =
      new ImportOptions(null, null, null, null, List.of(), null, null, Scaling.Method.NONE);

  public ImportOptions withColumns(List<String> chosen, @Nullable String chosenLabel) {
    return new ImportOptions(kind, delimiter, decimal, header, chosen, chosenLabel, group, scale);
  }

  public ImportOptions withKind(DataKind chosen) {
    return new ImportOptions(chosen, delimiter, decimal, header, columns, label, group, scale);
  }
}
