package org.metriscope.app.window;

import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.metriscope.model.Decimals;
import org.metriscope.model.scenario.Phase;
import org.metriscope.model.scenario.Scenario;
import org.metriscope.model.search.Step;
import org.metriscope.views.panel.Controls;
import org.metriscope.views.stage.Showing;

/** Play, step, jump, scrub and speed. */
final class TransportBar extends HBox {
  private final Slider scrubber = Controls.named(new Slider(), "scrubber", "The step");
  private boolean isFollowing;

  TransportBar(Explorer explorer) {
    super(6);
    Playback playback = explorer.playback;
    getStyleClass().addAll("bar", "bottom", "choices");
    setAlignment(Pos.CENTER_LEFT);
    Button play =
        Controls.styled(
            button("Play", "play", "Play or pause (Space)", playback::togglePlay), "play");
    play.setPrefWidth(88);
    playback
        .playing()
        .subscribe(
            playing -> {
              play.setText(playing ? "Pause" : "Play");
              play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
            });
    Button nextNeighbour =
        button(
            "Next neighbour",
            "next-neighbour",
            "Rank one more object (N)",
            explorer::nextNeighbour);
    Button nextBetter =
        button(
            "Next find",
            "next-find",
            "Jump to the next better answer (B)",
            () -> playback.next(Step::improvesAnswer));
    Label status = Controls.label("", "muted");
    status.setId("status");
    status.setMinWidth(150);
    status.setAlignment(Pos.CENTER);
    ComboBox<Double> speed =
        Controls.named(
            Controls.chooser(Playback.SPEEDS, factor -> "Speed " + Decimals.exact(factor) + "×"),
            "speed",
            "The speed of playback");
    speed.valueProperty().bindBidirectional(playback.speed());
    HBox.setHgrow(scrubber, Priority.ALWAYS);
    HBox.setMargin(scrubber, new Insets(0, 0, 0, 10));
    scrubber.setBlockIncrement(1);
    scrubber.setSkin(new atlantafx.base.controls.ProgressSliderSkin(scrubber));
    scrubber
        .valueProperty()
        .subscribe(
            (before, value) -> {
              if (!isFollowing) {
                playback.seek((int) Math.round(value.doubleValue()));
              }
            });
    Segments<Phase> phases = new Segments<>();
    phases.add(
        Phase.BUILD,
        Controls.named(
            new ToggleButton("Build"), "phase-build", "Step through the construction (C)"),
        explorer::showPhase);
    ToggleButton update =
        phases.add(
            Phase.UPDATE,
            Controls.named(
                new ToggleButton("Update"), "phase-update", "Step through the last edit (U)"),
            explorer::showPhase);
    phases.add(
        Phase.SEARCH,
        Controls.named(new ToggleButton("Search"), "phase-search", "Step through the search (S)"),
        explorer::showPhase);
    phases.setMinWidth(USE_PREF_SIZE);
    HBox.setMargin(phases, new Insets(0, 8, 0, 0));
    Button nextPrune =
        button(
            "Next prune",
            "next-prune",
            "Jump to the next prune (P)",
            () -> playback.next(Step.Pruned.class::isInstance));
    getChildren()
        .addAll(
            phases,
            Controls.iconButton(
                Feather.SKIP_BACK, "start", "To the start (Home)", () -> playback.seek(0)),
            Controls.iconButton(Feather.CHEVRON_LEFT, "back", "Step back (←)", playback::stepBack),
            play,
            Controls.iconButton(
                Feather.CHEVRON_RIGHT, "forward", "Step forward (→)", playback::stepForward),
            Controls.iconButton(
                Feather.SKIP_FORWARD,
                "end",
                "To the end (End)",
                () -> playback.seek(Integer.MAX_VALUE)),
            nextPrune,
            nextBetter,
            nextNeighbour,
            scrubber,
            status,
            speed);
    playback
        .showing()
        .subscribe(
            showing -> {
              follow(showing);
              Scenario scenario = showing.run().scenario();
              phases.show(scenario.phase());
              update.setDisable(scenario.edits().isEmpty());
              getChildren().stream()
                  .skip(1)
                  .forEach(control -> control.setDisable(showing.lastTick() == 0));
              Stream.of(nextPrune, nextBetter)
                  .forEach(jump -> Controls.show(jump, scenario.showsSearch()));
              status.setText(
                  showing.lastTick() == 0
                      ? "no query"
                      : "after "
                          + Decimals.count(
                              showing.run().timeline().spent(showing.tick()), "distance"));
              Controls.show(nextNeighbour, scenario.showsSearch() && scenario.query().isRanking());
              nextNeighbour.setDisable(!explorer.hasNextNeighbour());
            });
  }

  private static Button button(String text, String id, String name, Runnable action) {
    Button button = Controls.named(new Button(text), id, name);
    button.setMinWidth(USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  private void follow(Showing showing) {
    isFollowing = true;
    scrubber.setMax(Math.max(1, showing.lastTick()));
    scrubber.setValue(showing.tick());
    isFollowing = false;
  }
}
