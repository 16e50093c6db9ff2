package org.metriscope.model.experiment;

import org.metriscope.model.Choice;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.search.Query;

/**
 * The queries that each structure answers.
 *
 * @param volume if above 0, it sets the range to half the side of a cube of this volume, whatever
 *     the dimension
 */
public record Workload(Query query, int count, Origin from, double volume) {
  /** Where query objects come from. */
  public enum Origin implements Choice {
    /** Made as the data was; for a file, its own rows. */
    DATA,
    /** Anywhere in the unit cube. */
    UNIFORM
  }

  Query at(Sweep sweep, String value, int dimension) {
    if (sweep.of().equals("radius")) {
      if (Double.isNaN(Decimals.parse(value))) {
        throw new InputException("A radius must be a number, not '" + value + "'.");
      }
      return query.withRange(Decimals.parse(value));
    }
    return query
        .withK(sweep.whole("k", value, query.k()))
        .withRange(volume > 0 ? StrictMath.pow(volume, 1.0 / dimension) / 2 : query.range());
  }
}
