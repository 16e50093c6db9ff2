package org.metriscope.model.experiment;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.build.Parameter;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.scenario.Lane;

/**
 * The one thing that an experiment varies.
 *
 * @param of one of {@link #SETTINGS}, or else the name of a structure's parameter; a parameter that
 *     shares such a name is written set:NAME
 */
public record Sweep(String of, List<String> values) {
  public static final List<String> SETTINGS = List.of("radius", "k", "size", "dimension");
  private static final int MOST_VALUES = 100;

  public Sweep {
    if (values.isEmpty()
        || values.size() > MOST_VALUES
        || Set.copyOf(values).size() < values.size()) {
      throw new InputException(
          "A sweep takes from 1 to " + MOST_VALUES + " values, all different.");
    }
  }

  /** The name by which a parameter is swept. */
  public static String nameFor(Parameter<?> parameter) {
    return (SETTINGS.contains(parameter.name()) ? "set:" : "") + parameter.name();
  }

  public boolean isNumeric() {
    return values.stream().allMatch(value -> Double.isFinite(Decimals.parse(value)));
  }

  Optional<Parameter<?>> parameterOf(Lane lane) {
    return lane.structure().parameters().stream()
        .filter(parameter -> nameFor(parameter).equals(of))
        .findFirst();
  }

  /** Whether each value needs a structure of its own. */
  boolean rebuilds(Lane lane) {
    return of.equals("size") || of.equals("dimension") || parameterOf(lane).isPresent();
  }

  Lane applied(Lane lane, String value) {
    return parameterOf(lane).map(parameter -> lane.with(parameter.name(), value)).orElse(lane);
  }

  /** The value, if this whole-numbered setting is the one swept. */
  int whole(String setting, String value, int otherwise) {
    return of.equals(setting)
        ? new Parameter.Whole(setting, 1, Dataset.MOST_OBJECTS, 1, "").parse(value)
        : otherwise;
  }
}
