package org.metriscope.model.data;

/** A change to a data set. Values are written as the data's domain reads them. */
public sealed interface Edit {
  /** Adds an object, which takes the next row number. */
  record Insert(String value) implements Edit {}

  /** Gives a row another value. */
  record Move(int row, String value) implements Edit {}

  /** Removes a row. The other rows keep their numbers. */
  record Delete(int row) implements Edit {}
}
