package org.metriscope.views.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A picture, ready for the screen or a file.
 *
 * @param ground drawn first; it stays the same list while a step animates, so a screen can cache it
 */
public record Figure(
    double width, double height, List<Mark> ground, List<Mark> top, Picker picker) {
  /** Finds what lies under a point of the figure. */
  @FunctionalInterface
  public interface Picker {
    Picker NOTHING = (x, y) -> Optional.empty();

    Optional<Focus> at(double x, double y);
  }

  public Figure(double width, double height, List<Mark> marks) {
    this(width, height, List.of(), marks, Picker.NOTHING);
  }

  public List<Mark> marks() {
    return Stream.concat(ground.stream(), top.stream()).toList();
  }

  /** This figure magnified or shrunk to fit a box, in its middle. */
  public Figure fittedTo(double boxWidth, double boxHeight) {
    double scale = Math.min(boxWidth / width, boxHeight / height);
    return new Figure(
        boxWidth,
        boxHeight,
        List.of(
            new Mark.Inset(
                (boxWidth - scale * width) / 2,
                (boxHeight - scale * height) / 2,
                scale * width,
                scale * height,
                scale,
                marks())));
  }
}
