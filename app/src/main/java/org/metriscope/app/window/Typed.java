package org.metriscope.app.window;

import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.build.Parameter;

/** Reads the numbers that users type in fields. */
final class Typed {
  static final Parameter<Integer> SEED = new Parameter.Whole("Seed", 0, Integer.MAX_VALUE, 1, "");
  static final Parameter<Integer> K = new Parameter.Whole("k", 1, Integer.MAX_VALUE - 1, 1, "");

  private Typed() {}

  /** A decimal comma is taken as a point. */
  static double number(String what, String text) {
    double value = Decimals.parse(text.replace(',', '.'));
    if (Double.isNaN(value)) {
      throw new InputException(what + " must be a number, not '" + text + "'.");
    }
    return value;
  }
}
