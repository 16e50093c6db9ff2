package org.metriscope.model.data;

import java.util.function.UnaryOperator;
import org.metriscope.model.InputException;

/** A change to a data set. Values are written as the data's domain reads them. */
public sealed interface Edit {
  /** Adds an object, which takes the next row number. */
  record Insert(String value) implements Edit {}

  /** Gives a row another value. */
  record Move(int row, String value) implements Edit {}

  /** Removes a row. The other rows keep their numbers. */
  record Delete(int row) implements Edit {}

  /** Reads "+ VALUE" or "- ROW". */
  static Edit parse(String line, UnaryOperator<String> checkedValue) {
    String rest = line.substring(1).strip();
    if (line.startsWith("+")) {
      return new Insert(checkedValue.apply(rest));
    }
    if (line.startsWith("-") && rest.matches("\\d{1,9}")) {
      return new Delete(Integer.parseInt(rest));
    }
    throw new InputException("An edit is '+ VALUE' or '- ROW', not '" + line + "'.");
  }
}
