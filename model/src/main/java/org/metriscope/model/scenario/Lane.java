package org.metriscope.model.scenario;

import java.util.List;
import java.util.stream.Stream;
import org.metriscope.model.build.Selection;
import org.metriscope.model.build.Settings;
import org.metriscope.model.build.Structure;
import org.metriscope.model.search.Order;
import org.metriscope.model.structure.Catalogue;

/** What one stage shows: a structure with its settings, searched in some order. */
public record Lane(Structure structure, Settings settings, Order order) {
  public Lane {
    settings = structure.check(settings);
  }

  public static Lane of(String structure, Order order) {
    return new Lane(Catalogue.find(structure), Settings.DEFAULTS, order);
  }

  public Lane withOrder(Order other) {
    return new Lane(structure, settings, other);
  }

  public Lane withSettings(Settings other) {
    return new Lane(structure, other, order);
  }

  public Lane with(String parameter, String value) {
    return withSettings(settings.with(parameter, value));
  }

  /** Whether the structure can take pivots picked by hand. */
  public boolean takesPicks() {
    return structure.parameters().contains(Selection.PICKED);
  }

  /** The rows picked as pivots, in order. */
  public List<Integer> picked() {
    return settings.get(Selection.PICKED);
  }

  /** Other picks, if the structure takes any. */
  public Lane withPicked(Stream<Integer> rows) {
    return takesPicks()
        ? with(Selection.PICKED.name(), Selection.PICKED.write(rows.toList()))
        : this;
  }

  /** Whether both lanes would build the same index. */
  public boolean buildsLike(Lane other) {
    return structure.equals(other.structure) && settings.equals(other.settings);
  }
}
