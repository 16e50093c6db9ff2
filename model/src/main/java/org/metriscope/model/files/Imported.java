package org.metriscope.model.files;

import java.util.List;
import org.metriscope.model.data.Dataset;

/**
 * Data read from a file.
 *
 * @param reading how the file was understood, in one sentence
 * @param notes what was left out, and anything else that the user should know
 */
public record Imported(Dataset<?> data, String reading, List<String> notes) {}
