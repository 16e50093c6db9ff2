package org.metriscope.model.data;

import java.util.List;
import org.metriscope.model.space.Metric;

/** A kind of object: how one is written as text, and which metrics apply. */
public interface Domain<T> {
  /** A metric as it is offered to the user. */
  record MetricOption(String id, String name, String help) {}

  /** The object that a text stands for, or an error that says what is wrong with it. */
  T parse(String text);

  /** A text that parses back to the same object. */
  String format(T object);

  /** The metrics that apply, the default first. */
  List<MetricOption> metrics();

  Metric<T> metric(String id);
}
