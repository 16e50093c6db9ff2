package org.metriscope.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PlaybackTest extends WindowFixture {
  @Test
  void spacePlaysTheFirstExampleToAClearWinForBestFirst() {
    assertThat(stage.getTitle()).isEqualTo("Metriscope");
    assertThat(count(0)).isZero();
    choose("#speed", "Speed 64×");
    push(KeyCode.SPACE);
    waitUntil(
        () ->
            explorer.playback.now().tick() == explorer.playback.now().lastTick()
                && !explorer.playback.playing().getValue());
    assertThat(count(0))
        .isEqualTo(exhibit().run().traces().get(0).total())
        .isLessThan(count(1) / 2);
    assertThat(text("#sentence-1")).startsWith("Done: 3 objects found");
  }

  @Test
  void spacePausesEvenAfterAButtonWasClicked() {
    choose("#speed", "Speed 0.25×");
    clickOn("#forward").push(KeyCode.SPACE);
    assertThat(text("#play")).isEqualTo("Pause");
    keys(KeyCode.SPACE);
    assertThat(text("#play")).isEqualTo("Play");
  }

  @Test
  void steppingBackShowsWhatSteppingForwardShowed() {
    keys(KeyCode.RIGHT);
    keys(KeyCode.RIGHT);
    String second = text("#sentence-0");
    assertThat(second).startsWith("Measure the distance");
    assertThat(count(0)).isEqualTo(1);
    click("#forward");
    assertThat(text("#sentence-0")).isNotEqualTo(second);
    keys(KeyCode.LEFT);
    assertThat(text("#sentence-0")).isEqualTo(second);
  }

  @Test
  void jumpsAndTheScrubberMoveTheTimeline() {
    click("#next-prune");
    assertThat(text("#sentence-0") + text("#sentence-1")).contains("Skip");
    keys(KeyCode.HOME);
    assertThat(tick()).isZero();
    click("#scrubber");
    assertThat(tick()).isCloseTo(exhibit().run().timeline().lastTick() / 2, within(3));
  }

  @Test
  void nextNeighbourCarriesARankingOn() {
    choose("#query", "Ranking");
    click("#best-first");
    keys(KeyCode.END);
    int spent = count(0);
    choose("#speed", "Speed 64×");
    click("#next-neighbour");
    waitUntil(() -> lookup("#sentence-0").queryLabeled().getText().startsWith("Paused: 4 objects"));
    assertThat(count(0)).isGreaterThanOrEqualTo(spent);
  }
}
