package org.metriscope.views.stage;

import java.util.List;
import org.metriscope.model.data.Dataset;
import org.metriscope.model.scenario.Labelling;
import org.metriscope.model.scenario.Pictures;
import org.metriscope.model.scenario.View;
import org.metriscope.views.geometry.Camera;

/**
 * The user's choices about a picture of the objects.
 *
 * @param depth the levels of boundaries to draw, or AUTOMATIC
 * @param axes the objects wanted as the axes of pivot space; the structure's own pivots fill in
 */
public record Look(Camera camera, int depth, Labelling labels, List<Integer> axes) {
  /** As many levels as stay clear, and whatever the search has met. */
  public static final int AUTOMATIC = -1;

  /** A saved view, applied to an exhibit. */
  public static Look of(View view, Exhibit exhibit) {
    List<Double> frame = view.frame();
    Dataset<?> data = exhibit.run().data();
    return new Look(
        frame.isEmpty()
            ? exhibit.fitMost()
            : new Camera(frame.get(0), frame.get(1), frame.get(2), frame.get(3)),
        view.depth(),
        view.labels(),
        view.axisRows().stream().filter(data::hasRow).map(data::objectInRow).toList());
  }

  /** This look as it is saved. */
  public View saved(Showing showing, Pictures pictures) {
    return new View(
        showing.tick(),
        List.of(camera.x(), camera.y(), camera.width(), camera.height()),
        depth,
        labels,
        pictures,
        axes.stream().map(showing.run().data()::row).toList());
  }
}
