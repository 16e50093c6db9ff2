package org.metriscope.model.build;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.metriscope.model.Choice;
import org.metriscope.model.Decimals;
import org.metriscope.model.InputException;

/** A setting of a structure. Forms, {@code --set} and {@code list} are all made from these. */
public sealed interface Parameter<T> {
  String name();

  String help();

  T byDefault();

  /** The allowed values, in words. */
  String allowed();

  /** The value that a text stands for, if it is allowed. */
  Optional<T> read(String text);

  String write(T value);

  default String defaultText() {
    return write(byDefault());
  }

  /** The value that a text stands for, or an error that gives the allowed values. */
  default T parse(String text) {
    return read(text.strip())
        .orElseThrow(
            () -> new InputException(name() + " must be " + allowed() + ", not '" + text + "'."));
  }

  /** The {@code leaf} parameter of a tree. */
  static Parameter<Integer> leaf(int byDefault) {
    return new Whole("leaf", 1, 10_000, byDefault, "Most objects in a leaf.");
  }

  /** The choices of a setting that is on or off. */
  enum Switch implements Choice {
    ON,
    OFF
  }

  /** Some rows of the data, in order. None by default. */
  record Rows(String name, String help) implements Parameter<List<Integer>> {
    @Override
    public List<Integer> byDefault() {
      return List.of();
    }

    @Override
    public String allowed() {
      return "row numbers from 1, separated by commas";
    }

    @Override
    public Optional<List<Integer>> read(String text) {
      List<String> parts =
          Pattern.compile("[,\\s]+").splitAsStream(text).filter(part -> !part.isEmpty()).toList();
      return parts.stream().allMatch(part -> part.matches("[1-9]\\d{0,8}"))
          ? Optional.of(parts.stream().map(Integer::valueOf).distinct().toList())
          : Optional.empty();
    }

    @Override
    public String write(List<Integer> rows) {
      return rows.stream().map(String::valueOf).collect(joining(","));
    }
  }

  /** A whole number in a range. */
  record Whole(String name, int min, int max, Integer byDefault, String help)
      implements Parameter<Integer> {
    @Override
    public String allowed() {
      return "a whole number from " + Decimals.count(min) + " to " + Decimals.count(max);
    }

    @Override
    public Optional<Integer> read(String text) {
      double value = Decimals.parse(text);
      return value >= min && value <= max && value == Math.rint(value)
          ? Optional.of((int) value)
          : Optional.empty();
    }

    @Override
    public String write(Integer value) {
      return value.toString();
    }
  }

  /** A distance. By default it is left to the structure, since no number suits all data. */
  record Length(String name, String help) implements Parameter<OptionalDouble> {
    @Override
    public OptionalDouble byDefault() {
      return OptionalDouble.empty();
    }

    @Override
    public String allowed() {
      return "a distance of 0 or more, or auto";
    }

    @Override
    public Optional<OptionalDouble> read(String text) {
      double value = Decimals.parse(text);
      return text.equalsIgnoreCase("auto")
          ? Optional.of(byDefault())
          : Optional.of(OptionalDouble.of(value))
              .filter(read -> value >= 0 && Double.isFinite(value));
    }

    @Override
    public String write(OptionalDouble value) {
      return value.isPresent() ? Decimals.exact(value.getAsDouble()) : "auto";
    }
  }

  /** One of a few named choices. */
  record OneOf<C extends Enum<C> & Choice>(String name, C byDefault, String help)
      implements Parameter<C> {
    public List<String> choices() {
      return Choice.ids(byDefault.getDeclaringClass());
    }

    @Override
    public String allowed() {
      return "one of " + String.join(", ", choices());
    }

    @Override
    public Optional<C> read(String text) {
      return Arrays.stream(byDefault.getDeclaringClass().getEnumConstants())
          .filter(
              choice ->
                  choice
                      .id()
                      .equalsIgnoreCase(
                          choice instanceof Switch
                              ? text.replace("true", "on").replace("false", "off")
                              : text))
          .findFirst();
    }

    @Override
    public String write(C value) {
      return value.id();
    }
  }
}
