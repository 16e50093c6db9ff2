package org.metriscope.model.files;

import java.util.List;
import org.metriscope.model.data.Dataset;

/** Data read from a file, with what the user should know of how it was read. */
public record Imported(Dataset<?> data, List<String> notes) {}
