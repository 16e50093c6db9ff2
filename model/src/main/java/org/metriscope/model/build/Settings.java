package org.metriscope.model.build;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Values for a structure's parameters, as the user wrote them. One left out has its default. */
public record Settings(Map<String, String> values) {
  public static final Settings DEFAULTS = new Settings(Map.of());

  public Settings {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  public <T> T get(Parameter<T> parameter) {
    String text = values.get(parameter.name());
    return text == null ? parameter.byDefault() : parameter.parse(text);
  }

  /** The value of a parameter, in its standard spelling. */
  public <T> String text(Parameter<T> parameter) {
    return parameter.write(get(parameter));
  }

  public Settings with(String name, String text) {
    Map<String, String> changed = new TreeMap<>(values);
    changed.put(name, text);
    return new Settings(changed);
  }
}
