package org.metriscope.app.window;

import java.util.List;
import org.metriscope.model.scenario.Document;
import org.metriscope.model.scenario.Labelling;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.panel.FigurePane;
import org.metriscope.views.stage.Exhibit;
import org.metriscope.views.stage.Look;
import org.metriscope.views.stage.PlaneFigure;
import org.metriscope.views.stage.Showing;

/** A small picture of an example, made on the drawing thread when it is first seen. */
final class Thumbnail {
  /** The width at which the picture is laid out, before it is shrunk to fit. */
  private static final double LAID_OUT = 330;

  private Thumbnail() {}

  static FigurePane of(String example, double width, double height, Theme theme) {
    FigurePane pane = new FigurePane();
    pane.setMinSize(width, height);
    pane.setMaxSize(width, height);
    pane.show(
        (across, down) -> {
          Document document = Examples.load(example);
          Exhibit exhibit = Exhibit.of(document.scenario(), null);
          Look look = Look.of(document.view(), exhibit);
          Figure full =
              new PlaneFigure(6)
                  .draw(
                      Showing.of(exhibit, document.view().step()).moment(0),
                      exhibit.layout(),
                      exhibit.query(),
                      new Look(look.camera(), look.depth(), Labelling.NONE, look.axes()),
                      List.of(),
                      1,
                      LAID_OUT,
                      LAID_OUT * down / across);
          return full.fittedTo(across, down);
        },
        theme);
    return pane;
  }
}
