package org.metriscope.model.scenario;

import org.metriscope.model.data.Dataset;

/** The query object: a value of its own, or one of the data's rows. */
public sealed interface Target {
  /** The query object as text that the data's domain can read. */
  String valueIn(Dataset<?> data);

  /** A value such as "0.3,0.4". */
  record Value(String text) implements Target {
    @Override
    public String valueIn(Dataset<?> data) {
      return text;
    }
  }

  /** The object in a row. */
  record Row(int row) implements Target {
    @Override
    public String valueIn(Dataset<?> data) {
      return data.text(data.objectInRow(row));
    }
  }
}
