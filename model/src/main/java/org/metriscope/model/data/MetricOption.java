package org.metriscope.model.data;

/** A metric as it is offered to the user. After a colon, its id names what the user fills in. */
public record MetricOption(String id, String name, String help, Axioms axioms) {
  /** Whether a distance obeys the metric axioms. */
  public enum Axioms {
    HOLD,
    FAIL,
    DEPEND_ON_DATA
  }

  MetricOption(String id, String name, String help) {
    this(id, name, help, Axioms.HOLD);
  }

  /** The id up to and with its first colon. */
  public String prefix() {
    return id.contains(":") ? id.substring(0, id.indexOf(':') + 1) : id;
  }

  public boolean matches(String metric) {
    return id.contains(":") ? metric.startsWith(prefix()) : metric.equals(id);
  }
}
