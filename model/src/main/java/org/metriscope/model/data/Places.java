package org.metriscope.model.data;

import java.util.List;
import java.util.Optional;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;
import org.metriscope.model.experiment.Measure;
import org.metriscope.model.space.Angles;

/**
 * Places on the globe, as latitude and longitude in degrees. They are compared as directions from
 * its centre.
 */
public record Places() implements Domain<double[]> {
  /** The mean radius of the earth, in kilometres. */
  public static final double RADIUS = 6371.0088;

  public static final Vectors COORDINATES =
      new Vectors(List.of("latitude", "longitude"), Scaling.NONE);

  static final List<MetricOption> METRICS =
      List.of(
          new MetricOption(
              "haversine", "Great circle", "The shortest way over the globe, in kilometres."));

  @Override
  public DataKind kind() {
    return DataKind.GEO;
  }

  @Override
  public double[] parse(String text) {
    double[] place = COORDINATES.parse(text);
    for (int axis = 0; axis < 2; axis++) {
      problem(axis, place[axis])
          .ifPresent(
              problem -> {
                throw new InputException(
                    "In '" + text + "', " + problem + ". A place is written LAT,LON.");
              });
    }
    return place;
  }

  /** What is wrong with a latitude (axis 0) or a longitude (axis 1), if anything. */
  public static Optional<String> problem(int axis, double degrees) {
    if (axis == 0 && Math.abs(degrees) > 90) {
      return Optional.of(
          "the latitude "
              + Decimals.exact(degrees)
              + " is not from -90 to 90; latitude and longitude may be swapped");
    }
    return axis == 1 && (degrees < -180 || degrees > 360)
        ? Optional.of("the longitude " + Decimals.exact(degrees) + " is not from -180 to 360")
        : Optional.empty();
  }

  @Override
  public String format(double[] place) {
    return COORDINATES.format(place);
  }

  @Override
  public Measure<double[], double[]> measure(String metric) {
    if (!metric.equals("haversine")) {
      throw kind().unknown(metric);
    }
    return new Measure<>(
        place -> direction(place[0], place[1]), (a, b) -> RADIUS * Angles.between(a, b));
  }

  /** Both names of the date line, and every name of a pole, give exactly one direction. */
  public static double[] direction(double latitude, double longitude) {
    double east = Math.toRadians(longitude >= 180 ? longitude - 360 : longitude);
    double across = Math.abs(latitude) == 90 ? 0 : StrictMath.cos(Math.toRadians(latitude));
    return new double[] {
      across * StrictMath.cos(east),
      across * StrictMath.sin(east),
      StrictMath.sin(Math.toRadians(latitude))
    };
  }
}
