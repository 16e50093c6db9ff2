package org.metriscope.model.data;

import java.util.function.Function;
import org.metriscope.model.space.Metric;

/** A kind of object: how one is written as text, and how two are compared. */
public interface Domain<T> {
  /**
   * A metric, with the form that objects are put in once so that it need not do so at every
   * distance.
   */
  record Measure<T, P>(Function<T, P> prepare, Metric<P> metric) {}

  DataKind kind();

  /** The object that a text stands for, or an error that says what is wrong with it. */
  T parse(String text);

  /** A text that parses back to the same object. */
  String format(T object);

  /** What to call an object that has no label; empty to call it after its row. */
  default String name(T object) {
    return "";
  }

  Measure<T, ?> measure(String metric);
}
