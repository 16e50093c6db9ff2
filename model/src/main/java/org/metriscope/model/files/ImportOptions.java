package org.metriscope.model.files;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file. What is left null or empty is guessed.
 *
 * @param columns the coordinates: header names, numbers from 1, or runs such as 1-64
 */
public record ImportOptions(
    @Nullable Delimiter delimiter,
    @Nullable NumberStyle decimal,
    @Nullable Boolean header,
    List<String> columns,
    @Nullable String label) {
  public static final ImportOptions GUESS = new ImportOptions(null, null, null, List.of(), null);

  public ImportOptions withColumns(List<String> chosen, @Nullable String chosenLabel) {
    return new ImportOptions(delimiter, decimal, header, chosen, chosenLabel);
  }
}
