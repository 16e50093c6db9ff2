package org.metriscope.views.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartTest {
  private static List<Mark.Text> labelsAcross(Axis x, double width) {
    return new Chart(x, new Axis("y", 0, 1, false), List.of(), Double.NaN)
        .draw(width, 200).marks().stream()
            .filter(Mark.Text.class::isInstance)
            .map(Mark.Text.class::cast)
            .filter(text -> text.align() == Mark.Align.CENTRE && !text.text().equals(x.name()))
            .toList();
  }

  @ParameterizedTest
  @CsvSource({"0, 23000, false", "0, 490000, false", "0, 2400000, false", "1, 1000000, true"})
  void theLabelsOfANarrowChartStandApart(double low, double high, boolean isLogarithmic) {
    List<Mark.Text> labels = labelsAcross(new Axis("x", low, high, isLogarithmic), 260);
    assertThat(labels).hasSizeGreaterThan(1);
    for (int i = 1; i < labels.size(); i++) {
      Mark.Text before = labels.get(i - 1);
      assertThat(labels.get(i).left() - before.left() - before.type().width(before.text()))
          .isGreaterThan(8);
    }
  }

  @Test
  void aWideChartKeepsEveryTick() {
    assertThat(labelsAcross(new Axis("x", 0, 23000, false), 600))
        .extracting(Mark.Text::text)
        .containsExactly("0", "5,000", "10,000", "15,000", "20,000");
  }

  @Test
  void theKeyStaysAboveACurveAlongTheTop() {
    List<Chart.Point> level = List.of(new Chart.Point(0, 1), new Chart.Point(1, 1));
    List<Mark> marks =
        new Chart(
                new Axis("x", 0, 1, false),
                new Axis("y", 0, 1, false),
                List.of(
                    new Chart.Series("first", Role.FIRST_LANE, level, 3),
                    new Chart.Series("second", Role.SECOND_LANE, level, 3)),
                Double.NaN)
            .draw(260, 200)
            .marks();
    double curve =
        marks.stream()
            .filter(mark -> mark instanceof Mark.Line line && line.width() == 3)
            .mapToDouble(mark -> ((Mark.Line) mark).outline().runs().get(0)[1])
            .min()
            .orElseThrow();
    assertThat(marks)
        .filteredOn(mark -> mark instanceof Mark.Text text && text.text().equals("second"))
        .singleElement()
        .satisfies(mark -> assertThat(((Mark.Text) mark).y()).isLessThan(curve - 4));
  }

  @Test
  void everyNamedPlaceKeepsItsLabel() {
    List<String> names = List.of("random", "spread", "farthest", "outermost");
    assertThat(labelsAcross(Axis.of("x", names), 200)).extracting(Mark.Text::text).isEqualTo(names);
  }
}
