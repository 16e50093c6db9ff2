package org.metriscope.model.scenario;

import java.util.List;
import org.metriscope.model.InputException;

/**
 * How a scenario is being looked at. None of it changes a search.
 *
 * @param step the tick of the timeline; past the end means the last
 * @param frame the centre, width and height of the part in view; empty to fit the data
 * @param depth the levels of boundaries drawn; negative for as many as stay clear
 * @param axisRows the rows wanted as the axes of pivot space
 */
public record View(
    int step,
    List<Double> frame,
    int depth,
    Labelling labels,
    Pictures pictures,
    List<Integer> axisRows) {
  public static final View START =
      new View(0, List.of(), -1, Labelling.STEP, Pictures.PLANE, List.of());

  public View {
    frame = List.copyOf(frame);
    axisRows = List.copyOf(axisRows);
    if (!frame.isEmpty()
        && !(frame.size() == 4
            && frame.stream().allMatch(Double::isFinite)
            && frame.get(2) > 0
            && frame.get(3) > 0)) {
      throw new InputException(
          "A frame is four numbers: the x and y of its centre, then a width and a height above 0.");
    }
  }

  public View withStep(int other) {
    return new View(other, frame, depth, labels, pictures, axisRows);
  }
}
