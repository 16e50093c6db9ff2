package org.metriscope.views.panel;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.metriscope.model.scenario.Pictures;
import org.metriscope.model.scenario.Run;
import org.metriscope.views.figure.Figure;
import org.metriscope.views.figure.Focus;
import org.metriscope.views.figure.Role;
import org.metriscope.views.figure.Theme;
import org.metriscope.views.stage.DiskStrip;
import org.metriscope.views.stage.Exhibit;
import org.metriscope.views.stage.Look;
import org.metriscope.views.stage.Moment;
import org.metriscope.views.stage.PlaneFigure;
import org.metriscope.views.stage.Showing;
import org.metriscope.views.stage.Tally;
import org.metriscope.views.words.Caption;
import org.metriscope.views.words.Names;

/** One stage: its counter, its picture, its sentence, its structure and its queue. */
public final class StagePanel extends VBox {
  /** How much a stage shows. */
  public enum Detail {
    ALL,
    /** The queue would give a prediction away. */
    NO_QUEUE,
    /** Only the counter, the picture and the sentence. */
    LECTURE
  }

  private static final double PANNING_MARGIN = 400;

  private Detail detail = Detail.ALL;
  private final VBox underCaption;

  private final int lane;
  private final Attention attention;
  private final Label title = Controls.label("", "stage-title");
  private final Label subtitle = Controls.label("", "muted", "small");
  private final Counter counter;
  private final FigurePane plane = new FigurePane();
  private final PlaneFigure planeFigure = new PlaneFigure(PANNING_MARGIN);
  private final PivotPanel pivotSpace;
  private final HBox pictures;
  private final FigurePane disk = new FigurePane();
  private final ImageView hovered = new ImageView();
  private final CaptionCard caption;
  private final StructurePanel structure;
  private final QueuePanel queue;

  /** The share of the height that the structure and the queue have; the picture takes the rest. */
  private final DoubleProperty lowerShare = new SimpleDoubleProperty(0.19);

  public StagePanel(int lane, Attention attention) {
    super(8);
    this.lane = lane;
    this.attention = attention;
    counter = new Counter("counter-" + lane);
    caption = new CaptionCard("sentence-" + lane);
    structure = new StructurePanel("structure-" + lane, attention);
    queue = new QueuePanel(attention);
    pivotSpace = new PivotPanel(lane, attention);
    pictures = new HBox(6, framed(plane), framed(pivotSpace.pane()));
    ((StackPane) plane.getParent()).getChildren().add(hovered);
    StackPane.setAlignment(hovered, Pos.TOP_LEFT);
    StackPane.setMargin(hovered, new Insets(8));
    hovered.setId("thumbnail-" + lane);
    hovered.setFitWidth(96);
    hovered.setPreserveRatio(true);
    hovered.setMouseTransparent(true);
    VBox.setVgrow(pictures, Priority.ALWAYS);
    plane.setId("plane-" + lane);
    HBox lower = new HBox(8, structure, queue);
    lower.minHeightProperty().bind(heightProperty().multiply(lowerShare));
    lower.prefHeightProperty().bind(lower.minHeightProperty());
    HBox.setHgrow(structure, Priority.ALWAYS);
    underCaption = new VBox(grip(), lower, disk);
    VBox.setMargin(disk, new Insets(8, 0, 0, 0));
    VBox names = new VBox(3, title, subtitle);
    names.setAlignment(Pos.CENTER_LEFT);
    getChildren()
        .addAll(
            Controls.row(8, names, Controls.spacer(), counter),
            pictures,
            new VBox(caption, underCaption));
    setMinWidth(0);
    setPrefWidth(0);
  }

  /** Dragging this gives the structure more room, or less. */
  private Node grip() {
    StackPane grip = new StackPane(Controls.styled(new Region(), "grip"));
    grip.setMinHeight(9);
    grip.setCursor(Cursor.V_RESIZE);
    grip.setOnMouseDragged(
        event ->
            lowerShare.set(
                Math.max(
                    0.1,
                    Math.min(
                        0.55,
                        1
                            - sceneToLocal(event.getSceneX(), event.getSceneY()).getY()
                                / getHeight()))));
    return grip;
  }

  private static Node framed(FigurePane picture) {
    picture.roundCorners(6);
    StackPane frame = Controls.styled(new StackPane(picture), "framed");
    frame.setMinHeight(80);
    HBox.setHgrow(frame, Priority.ALWAYS);
    return frame;
  }

  public void setDetail(Detail wanted) {
    detail = wanted;
    Controls.show(underCaption, detail != Detail.LECTURE);
    caption.setWrapping(detail == Detail.LECTURE);
  }

  public FigurePane plane() {
    return plane;
  }

  /**
   * Keeps the divider above the structure level with another stage's, so that both pictures have
   * one scale.
   */
  public void alignWith(StagePanel other) {
    lowerShare.bindBidirectional(other.lowerShare);
  }

  /** Both stages leave room for the taller strip, so that their pictures keep one scale. */
  public void showDisk(Showing showing, boolean wanted, Theme theme) {
    double height =
        wanted
            ? IntStream.range(0, showing.run().lanes())
                .mapToDouble(either -> DiskStrip.height(showing.run(), either))
                .max()
                .orElseThrow()
            : 0;
    Controls.show(disk, height > 0);
    disk.setId("disk-" + lane);
    disk.setMinHeight(height);
    disk.setPrefHeight(height);
    if (height > 0) {
      disk.setAccessibleText(
          DiskStrip.height(showing.run(), lane) > 0
              ? DiskStrip.counter(showing, lane)
              : "No pages are read here.");
      disk.show(
          (width, room) -> new Figure(width, room, DiskStrip.draw(showing, lane, width).marks()),
          theme);
    }
  }

  /** Everything but the pictures and the disk. */
  public void show(Showing showing, Theme theme) {
    Run run = showing.exhibit().run();
    Moment moment = showing.moment(lane);
    title.setText(Names.title(run.scenario(), lane));
    subtitle.setText(Names.subtitle(run.scenario(), lane));
    Caption words = moment.caption();
    caption.show(words, theme);
    plane.setAccessibleText(title.getText() + ". " + words.sentence() + " " + words.formula());
    structure.show(moment, theme);
    hovered.setImage(
        attention.foci().stream()
            .flatMap(
                focus ->
                    focus instanceof Focus.OnObject on
                        ? Thumbnails.of(run.data(), on.object()).stream()
                        : Stream.empty())
            .findFirst()
            .orElse(null));
    Optional<Tally> tally = Tally.of(showing, lane);
    counter.setVisible(tally.isPresent());
    counter.show(tally.orElse(new Tally(0, 0, "")), Role.lane(lane), theme);
    Controls.show(queue, run.trace(lane).isPresent() && detail == Detail.ALL);
    run.trace(lane).ifPresent(trace -> queue.show(trace, showing.position(lane), moment));
  }

  /** The pictures, with the current step's animation at {@code progress}, from 0 to 1. */
  public void showPictures(
      Showing showing, Pictures wanted, Look look, double progress, Theme theme) {
    Exhibit exhibit = showing.exhibit();
    List<Focus> foci = attention.foci();
    double eased = showing.advances(lane) ? progress * progress * (3 - 2 * progress) : 1;
    Controls.show(pictures.getChildren().get(0), wanted != Pictures.PIVOT_SPACE);
    Controls.show(pictures.getChildren().get(1), wanted != Pictures.PLANE);
    if (wanted != Pictures.PIVOT_SPACE) {
      plane.show(
          (width, height) ->
              planeFigure.draw(
                  showing.moment(lane),
                  exhibit.layouts().get(lane),
                  exhibit.query(),
                  look,
                  foci,
                  eased,
                  width,
                  height),
          theme);
    }
    if (wanted != Pictures.PLANE) {
      pivotSpace.show(showing, look, eased, theme);
    }
  }
}
