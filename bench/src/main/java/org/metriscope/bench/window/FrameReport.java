package org.metriscope.bench.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import org.metriscope.bench.Table;
import org.metriscope.model.search.Query;
import org.metriscope.views.panel.FigurePane;

/**
 * Prints what a frame costs with few points and with many, and what seeking costs in short and long
 * traces.
 */
public final class FrameReport {
  private static final int FEW = 1000;
  private static final int MANY = 100_000;
  private static final int FRAMES = 400;
  private static final int OVAL_FRAMES = 40;
  private static final List<String> ACTIONS = List.of("Panning", "Stepping", "Dragging the query");

  private final Path folder;
  private double width;
  private double height;
  private int ticks;

  private FrameReport(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] arguments) throws IOException {
    FrameReport report = new FrameReport(Session.begin());
    // On two cores the compiler needs about this long to settle.
    IntStream.of(MANY, FEW, MANY, MANY).forEach(report::frames);
    report.ovals();
    report.printFrames();
    System.out.println();
    report.printSeeking();
    System.exit(0);
  }

  private void printFrames() {
    List<Double> few = frames(FEW);
    List<Double> many = frames(MANY);
    double ovals = ovals();
    Table.head("Action", "100,000 points against 1,000, ms", "Against `fillOval`, ms");
    for (int i = 0; i < ACTIONS.size(); i++) {
      Table.row(
          ACTIONS.get(i), Table.share(many.get(i), few.get(i)), Table.share(many.get(i), ovals));
    }
  }

  private List<Double> frames(int points) {
    Session session = Session.opening(Scenes.write(folder, points, Query.nearest(10)));
    session.awaitObjects(points);
    FigurePane plane = session.planes().get(0);
    width = Session.onUi(plane::getWidth);
    height = Session.onUi(plane::getHeight);
    double stepping =
        session.frameTime(
            FRAMES, i -> session.scrubber().setValue(1 + i % session.scrubber().getMax()));
    // The query starts in the middle. The corner is clear of it and of the points.
    Session.runOnUi(() -> Session.mouse(plane, MouseEvent.MOUSE_PRESSED, width / 2, height / 2));
    double dragging =
        session.frameTime(
            FRAMES,
            i ->
                Session.mouse(
                    plane,
                    MouseEvent.MOUSE_DRAGGED,
                    width / 2 + 100 * Math.cos(i / 20.0),
                    height / 2 + 100 * Math.sin(i / 20.0)));
    Session.runOnUi(
        () -> {
          Session.mouse(plane, MouseEvent.MOUSE_RELEASED, 2, 2);
          Session.mouse(plane, MouseEvent.MOUSE_PRESSED, 2, 2);
        });
    double panning =
        session.frameTime(
            FRAMES,
            i ->
                Session.mouse(
                    plane,
                    MouseEvent.MOUSE_DRAGGED,
                    2 + 20 * Math.cos(i / 5.0),
                    2 + 20 * Math.sin(i / 5.0)));
    session.close();
    return List.of(panning, stepping, dragging);
  }

  /** Two canvases of the stages' size, with the same number of points and nothing else. */
  private double ovals() {
    double[] places = new SplittableRandom(1).doubles(2L * MANY).toArray();
    Stage stage = Session.onUi(Stage::new);
    double millis =
        Session.onUi(
                () -> {
                  List<Canvas> canvases =
                      List.of(new Canvas(width, height), new Canvas(width, height));
                  stage.setScene(new Scene(new HBox(canvases.get(0), canvases.get(1))));
                  Frames frames = new Frames(stage.getScene(), OVAL_FRAMES);
                  stage
                      .getScene()
                      .addPreLayoutPulseListener(
                          () -> {
                            canvases.forEach(
                                canvas -> fillOvals(canvas.getGraphicsContext2D(), places));
                            frames.changed();
                            Platform.runLater(Platform::requestNextPulse);
                          });
                  stage.show();
                  return frames;
                })
            .meanMillis();
    Session.runOnUi(stage::hide);
    return millis;
  }

  private void fillOvals(GraphicsContext graphics, double[] places) {
    graphics.clearRect(0, 0, width, height);
    for (int i = 0; i < places.length; i += 2) {
      graphics.fillOval(places[i] * width, places[i + 1] * height, 2, 2);
    }
  }

  /** The data is the same, and only the range differs. */
  private void printSeeking() {
    double brief = seeking(0.01);
    int briefTicks = ticks;
    double lengthy = seeking(0.41);
    Table.head("Steps", "Seeking at random, ms");
    Table.row(
        Table.number(ticks) + " against " + Table.number(briefTicks), Table.share(lengthy, brief));
  }

  private double seeking(double range) {
    int points = 500_000;
    Session session = Session.opening(Scenes.write(folder, points, Query.inRange(range)));
    session.awaitObjects(points);
    ticks = Session.onUi(() -> (int) session.scrubber().getMax());
    // The golden ratio spreads the positions, and never repeats one at once.
    double millis =
        session.frameTime(
            FRAMES, i -> session.scrubber().setValue(1 + Math.floor(i * 0.618034 % 1 * ticks)));
    session.close();
    return millis;
  }
}
