package org.metriscope.views.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.metriscope.model.Decimals;

/** An axis of a chart: its name, its range and its ticks. */
public record Axis(
    String name, double low, double high, boolean isLogarithmic, List<String> categories) {
  public Axis(String name, double low, double high, boolean isLogarithmic) {
    this(name, low, high, isLogarithmic, List.of());
  }

  /** An axis of named places, at 0, 1, 2 and so on. */
  public static Axis of(String name, List<String> categories) {
    return new Axis(name, -0.4, categories.size() - 0.6, false, categories);
  }

  public String tickLabel(double tick) {
    return categories.isEmpty() ? label(tick) : categories.get((int) Math.round(tick));
  }

  private static final double WIDE_RANGE = 25;
  private static final int MOST_PARTS = 5;
  private static final int MOST_LOGARITHMIC_PARTS = 6;

  /** An axis from 0, or a logarithmic one if the values span a wide range. */
  public static Axis over(String name, DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double highest = range.getMax() > 0 ? range.getMax() : 1;
    return range.getMin() > 0 && highest > WIDE_RANGE * range.getMin()
        ? new Axis(
            name,
            StrictMath.pow(10, Math.floor(StrictMath.log10(range.getMin()))),
            1.3 * highest,
            true)
        : new Axis(name, 0, 1.04 * highest, false);
  }

  /** The gap between ticks; on a logarithmic axis, in powers of ten. */
  public double step() {
    return !categories.isEmpty() ? 1 : step(isLogarithmic ? MOST_LOGARITHMIC_PARTS : MOST_PARTS);
  }

  /** The same, but wider if labels side by side along this length would run together. */
  public double stepAlong(double length, Type type) {
    double step = step();
    for (int parts = MOST_PARTS; parts > 1 && isCrowded(step, length, type); parts--) {
      step = step(parts);
    }
    return step;
  }

  private double step(int mostParts) {
    return isLogarithmic ? Math.ceil(span() / mostParts) : Ticks.step(span(), mostParts);
  }

  private double span() {
    return isLogarithmic ? StrictMath.log10(high / low) : high - low;
  }

  /** Named places all keep their labels. */
  private boolean isCrowded(double step, double length, Type type) {
    return categories.isEmpty()
        && Arrays.stream(ticks(step))
            .anyMatch(tick -> type.width(label(tick)) + type.size() > length * step / span());
  }

  public double[] ticks() {
    return ticks(step());
  }

  double[] ticks(double step) {
    return isLogarithmic
        ? Arrays.stream(Ticks.between(StrictMath.log10(low) - 1e-9, StrictMath.log10(high), step))
            .map(power -> StrictMath.pow(10, power))
            .toArray()
        : Ticks.between(low, high, step);
  }

  public static String label(double tick) {
    return tick >= 1000 && tick < 1e9
        ? Decimals.count(Math.round(tick))
        : Decimals.significant(tick, 6);
  }

  /** How far along the axis a value lies, from 0 to 1. */
  public double share(double value) {
    return isLogarithmic
        ? StrictMath.log(Math.max(low, value) / low) / StrictMath.log(high / low)
        : (value - low) / (high - low);
  }
}
